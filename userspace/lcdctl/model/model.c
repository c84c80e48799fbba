// SPDX-License-Identifier: GPL-2.0
/* A board's chips, and the wires between them. */
#include "model.h"

/* An expander's address pins choose among eight, and a PCF8574A has eight others. */
#define ADDRESS_PINS	0x07
#define EXPANDERS	0x20
#define PCF8574A	0x38

/* The plate's lights shine while their pins are low. Only SainSmart's has the white one. */
#define PLATE_WHITE	BIT(5)
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)
#define PLATE_BLUE	BIT(8)

/* An AiP31068's control byte. */
#define ONE_FOLLOWS	BIT(7)
#define IS_DATA		BIT(6)

static const u16 plate_pins[SIGNALS] = {
	[SIGNAL_RS] = BIT(15), [SIGNAL_RW] = BIT(14), [SIGNAL_E1] = BIT(13),
	[SIGNAL_DB4] = BIT(12), BIT(11), BIT(10), BIT(9),
	[SIGNAL_BACKLIGHT] = PLATE_WHITE | PLATE_RED | PLATE_GREEN | PLATE_BLUE,
};

/* R/W and the light give way to any other signal. */
static void wire_up(u16 *pins, const struct line *line)
{
	bool needs_e2 = size_needs_two_controllers(line->width, line->height);
	u16 taken = 0;

	for (int signal = 0; signal < SIGNALS; signal++) {
		int pin = line->pins[signal];

		if (pin == UNSET && (signal != SIGNAL_E2 || needs_e2))
			pin = line->board->pins[signal];
		pins[signal] = pin == UNSET ? 0 : BIT(pin);
		if (signal != SIGNAL_RW && signal != SIGNAL_BACKLIGHT)
			taken |= pins[signal];
	}
	pins[SIGNAL_RW] &= ~taken;
	pins[SIGNAL_BACKLIGHT] &= ~(taken | pins[SIGNAL_RW]);
}

void model_start(struct model *model, const struct line *line)
{
	bool is_plate = line->board->chip == CHIP_MCP23017;

	*model = (struct model){
		.board = line->board,
		.address = line->address,
		.active_low = line->active_low,
		.latch = 0xff,
		.light = LIGHT_UNTOUCHED,
	};
	if (is_plate)
		memcpy(model->pins, plate_pins, sizeof(plate_pins));
	else if (line->board->chip != CHIP_AIP31068)
		wire_up(model->pins, line);

	model->geometry = (struct lcdterm_geometry){
		.columns = line->width,
		.rows = line->height,
		.controllers = model->pins[SIGNAL_E2] ? 2 : 1,
		.fold = line->buffer_width == UNSET ? line->width : line->buffer_width,
		.split_row = line->split_row,
	};
	mcp_start(&model->mcp, is_plate ? 2 : 1);
	lamp_start(&model->lamp, line->board->light_address);
	for (int i = 0; i < LCDTERM_MAX_CONTROLLERS; i++)
		controller_start(&model->controllers[i],
				 lcdterm_geometry_two_lines(&model->geometry));
}

static bool is_lamp(const struct model *model, int address)
{
	return model->board->light && address == model->board->light_address;
}

bool model_answers(const struct model *model, int address)
{
	enum chip chip = model->board->chip;
	int base = address & ~ADDRESS_PINS;

	if (is_lamp(model, address))
		return true;
	if (model->address != UNSET)
		return address == model->address;
	if (chip == CHIP_AIP31068)
		return address == chip_drivers[chip].address;
	return base == EXPANDERS || (base == PCF8574A && chip == CHIP_PCF8574);
}

static bool is_high(const struct model *model, int signal)
{
	return model->levels & model->pins[signal];
}

static int light_of(const struct model *model, u16 levels, u16 outputs)
{
	u16 low = ~levels & outputs & model->pins[SIGNAL_BACKLIGHT];
	u16 high = levels & outputs & model->pins[SIGNAL_BACKLIGHT];

	if (model->board->chip != CHIP_MCP23017)
		return (model->active_low ? low : high) ? LIGHT_WHITE : 0;
	if (low == PLATE_WHITE)
		return LIGHT_WHITE;
	return (low & PLATE_RED ? 0xff0000 : 0) | (low & PLATE_GREEN ? 0x00ff00 : 0) |
	       (low & PLATE_BLUE ? 0x0000ff : 0);
}

/* A controller takes what its pins had while E was high. */
static void drive(struct model *model, u16 levels, u16 outputs)
{
	u16 falling = model->levels & ~(levels & outputs);
	u8 nibble = 0;

	for (int bit = 0; bit < 4; bit++)
		nibble |= is_high(model, SIGNAL_DB4 + bit) << bit;
	for (int i = 0; i < LCDTERM_MAX_CONTROLLERS; i++)
		if (falling & model->pins[SIGNAL_E1 + i])
			controller_strobe(&model->controllers[i], is_high(model, SIGNAL_RS),
					  is_high(model, SIGNAL_RW), nibble);
	model->levels = levels & outputs;

	if (outputs & model->pins[SIGNAL_BACKLIGHT] || model->light != LIGHT_UNTOUCHED)
		model->light = light_of(model, levels, outputs);
}

/* The pins that nothing outside the expander pulls low. */
static u16 sense(const struct model *model)
{
	u16 low = model->buttons;

	for (int i = 0; i < LCDTERM_MAX_CONTROLLERS; i++) {
		u8 nibble = controller_answer(&model->controllers[i], is_high(model, SIGNAL_RS));

		if (!is_high(model, SIGNAL_RW) || !is_high(model, SIGNAL_E1 + i))
			continue;
		for (int bit = 0; bit < 4; bit++)
			if (!(nibble & BIT(bit)))
				low |= model->pins[SIGNAL_DB4 + bit];
	}
	return ~low;
}

static void write_aip31068(struct controller *controller, const u8 *bytes, const u8 *end)
{
	while (end - bytes > 1) {
		u8 control = *bytes++;

		do
			controller_write(controller, control & IS_DATA, *bytes++);
		while (bytes < end && !(control & ONE_FOLLOWS));
	}
}

static void write_lamp(struct model *model, const u8 *bytes, const u8 *end)
{
	model->lamp.pointer = *bytes++;
	while (bytes < end)
		lamp_write(&model->lamp, *bytes++);
	model->light = lamp_colour(&model->lamp);
}

static void write_mcp(struct model *model, const u8 *bytes, const u8 *end)
{
	const u16 *registers = model->mcp.registers;

	model->mcp.pointer = *bytes++;
	while (bytes < end) {
		mcp_write(&model->mcp, *bytes++);
		drive(model, registers[MCP_OLAT], ~registers[MCP_IODIR]);
	}
}

static void write_pcf8574(struct model *model, const u8 *bytes, const u8 *end)
{
	while (bytes < end) {
		model->latch = *bytes++;
		drive(model, model->latch, 0xff);
	}
}

void model_write(struct model *model, int address, const u8 *bytes, size_t length)
{
	if (!length)
		return;
	if (is_lamp(model, address))
		write_lamp(model, bytes, bytes + length);
	else if (model->board->chip == CHIP_AIP31068)
		write_aip31068(model->controllers, bytes, bytes + length);
	else if (model->board->chip == CHIP_PCF8574)
		write_pcf8574(model, bytes, bytes + length);
	else
		write_mcp(model, bytes, bytes + length);
}

static u8 read_byte(struct model *model, int address)
{
	if (is_lamp(model, address))
		return lamp_read(&model->lamp);
	if (model->board->chip == CHIP_AIP31068)
		return 0;
	if (model->board->chip == CHIP_PCF8574)
		return model->latch & sense(model);
	model->buttons_were_read = true;
	return mcp_read(&model->mcp, sense(model));
}

void model_read(struct model *model, int address, u8 *bytes, size_t length)
{
	while (length--)
		*bytes++ = read_byte(model, address);
}
