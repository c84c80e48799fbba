// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the bytes to the model of a board that lcdctl legacy shows a program. The first chooses
 * the board and its size. Each message then has a byte for its kind and length.
 */
#include "../../../userspace/lcdctl/model/model.h"
#include "../../../userspace/lcdctl/spec/line.h"
#include "board.h"
#include "require.h"

#define READS		BIT(7)
#define TO_LIGHT	BIT(6)
#define LENGTH		0x1f

static bool start(struct model *model, u8 choice)
{
	static const char *const sizes[] = {
		"", ",display_width=20,display_height=4", ",display_height=1,split_row",
		",display_width=40,display_height=4", ",display_width=40,display_height=1",
	};
	char text[LINE_SIZE];
	struct reason reason;
	struct line line;

	snprintf(text, sizeof(text), "lcdterm-i2c%s%s", boards[choice % BOARDS].parameters,
		 sizes[choice / BOARDS % ARRAY_SIZE(sizes)]);
	if (!line_parse(text, &line, &reason) || line.board->chip > CHIP_AIP31068)
		return false;
	model_start(model, &line);
	return true;
}

static void check_controller(const struct controller *controller)
{
	bool is_shown[DDRAM_ADDRESSES] = {};

	require(controller->address < (controller->in_cgram ? sizeof(controller->cgram) :
							      sizeof(controller->ddram)),
		"the address counter is within the RAM");
	for (int index = 0; index < LCDTERM_DDRAM_SIZE; index++) {
		int address = controller_shifted(controller, index);

		require(!is_shown[address], "no cell shows in two places");
		is_shown[address] = true;
	}
}

void check_board(const u8 *data, size_t size)
{
	const u8 *end = data + size;
	struct model model, bytewise;
	u8 answer[LENGTH];

	if (!size || !start(&model, *data++))
		return;
	memcpy(&bytewise, &model, sizeof(model));

	while (data < end) {
		u8 kind = *data++;
		int address = kind & TO_LIGHT && model.board->light ? model.board->light_address :
								     model.address;
		int length = min(kind & LENGTH, (int)(end - data));

		require(model_answers(&model, address), "a board answers at its own address");
		if (kind & READS) {
			model_read(&model, address, answer, kind & LENGTH);
			continue;
		}
		model_write(&model, address, data, length);
		for (int i = 0; i < length; i++, data++)
			model_write(&bytewise, address, data, 1);
	}

	for (int i = 0; i < LCDTERM_MAX_CONTROLLERS; i++)
		check_controller(&model.controllers[i]);
	require(model.light >= LIGHT_UNTOUCHED && model.light <= LIGHT_WHITE, "it is a colour");
	require(model.board->chip != CHIP_PCF8574 ||
		!memcmp(model.controllers, bytewise.controllers, sizeof(model.controllers)),
		"a PCF8574 does not care how its bytes are split, nor whether it is read");
}
