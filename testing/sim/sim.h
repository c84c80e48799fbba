/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated character LCD: see docs/dev/simulator.md.
 *
 *   gpio.c, backpack.c -> pins.c -> strobe.c -> controller.c -> glass.c -> debugfs.c
 *                                               -> models/
 */
#ifndef LCDTERM_SIM_H
#define LCDTERM_SIM_H

#include <linux/bits.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "model.h"

struct device;
struct sim_light;
struct sim_port;

enum sim_pin {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_DB5,
	SIM_DB6,
	SIM_DB7,
	SIM_RS,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_BL,
	SIM_VDD,
	SIM_RESET,	/* active low; only where the model has one */
	SIM_PINS
};

#define SIM_DATA_PINS		0xff
#define SIM_ENABLE_PINS		(BIT(SIM_E1) | BIT(SIM_E2))

enum sim_colour { SIM_RED, SIM_GREEN, SIM_BLUE, SIM_COLOURS };

enum sim_button { SIM_SELECT, SIM_RIGHT, SIM_DOWN, SIM_UP, SIM_LEFT, SIM_BUTTONS };

/* The lines of the file "counters", which has their names in lower case. */
enum sim_counter {
	SIM_GPIO_CALLS,		/* that set, read or turn lines; bytes at an expander's port */
	SIM_STROBES,		/* falls of E, of both at once as one; bytes on I2C or SPI */
	SIM_INSTRUCTIONS,	/* these four: whole bytes, for each controller that took them */
	SIM_DATA_WRITES,
	SIM_CLEARS,
	SIM_READS,
	SIM_DISPLAY_OFFS,	/* a controller's display went from on to off */
	SIM_BLANK_FRAMES,	/* it went from showing something to showing nothing */
	SIM_RW_HIGH,		/* R/W rose */
	SIM_POWER_OFFS,		/* switched power went off */
	SIM_BACKLIGHT_CHANGES,	/* of what the file "backlight" reads */
	SIM_LIGHT_PEAK_UA,	/* the most current that an SN3193 has been lit with */
	SIM_GLASS_PEAK_MV,	/* the most that an ST7032 or ST7036 has set for its glass */
	SIM_LAST_STROBE_NS,	/* CLOCK_MONOTONIC at the last fall of E */
	SIM_ONE_LINE_NS,	/* the longest fall from two lines to one, with the display on */
	SIM_I2C_MESSAGES,
	SIM_I2C_BYTES,		/* on the wire, with the addresses */
	SIM_I2C_BUSY_NS,	/* the wire's time in all */
	SIM_I2C_LONGEST_NS,	/* and in the longest transfer */
	SIM_I2C_LONGEST_WRITE,	/* the most bytes in one write */
	SIM_BREACHES,		/* the sum of all below; pins.c has the limits of the first seven */
	SIM_BREACH_CYCLE,	/* E rose too soon after its last rise */
	SIM_BREACH_PULSE,	/* E was high too briefly */
	SIM_BREACH_ADDRESS_SETUP,	/* RS or R/W changed just before E rose */
	SIM_BREACH_ADDRESS_HOLD,	/* or while E was high, or just after */
	SIM_BREACH_DATA_SETUP,	/* data changed just before E fell */
	SIM_BREACH_DATA_HOLD,	/* or as it fell, or just after */
	SIM_BREACH_READ_DELAY,	/* data was sampled too soon after E rose */
	SIM_BREACH_BUSY,	/* a write or a RAM read while busy; dropped */
	SIM_BREACH_EARLY_POLL,	/* the busy flag was read within 80 us of a write */
	SIM_BREACH_POWER_UP,	/* a strobe too soon after power or a reset; dropped */
	SIM_BREACH_INIT_WAIT,	/* a wait of the start-up was cut short */
	SIM_BREACH_CONTENTION,	/* two of host and controllers drove the data lines */
	SIM_BREACH_UNPOWERED,	/* a line was driven high while the power was off */
	SIM_BREACH_AIP_READ,	/* an AiP31068 was read, and is silent until a dip */
	SIM_BREACH_FORBIDDEN,	/* a byte, or an ST7032's read, that the datasheet forbids */
	SIM_BREACH_VOLTAGE,	/* more than 7 V on the glass, or a booster on 5 V */
	SIM_BREACH_RESET,	/* the reset pin was low too briefly, or during a strobe */
	SIM_BREACH_BYSTANDER,	/* an SSD1306 was sent an instruction or data */
	SIM_COUNTERS
};

#define SIM_MAX_CONTROLLERS	2
#define SIM_DDRAM_ADDRESSES	128
#define SIM_CGRAM_ADDRESSES	64
#define SIM_CELLS		80	/* that one ST7066U holds */
#define SIM_SLOTS		8
#define SIM_SECOND_LINE		0x40
#define SIM_LOG_ENTRIES		4096

/* States in which the glass is lit, but cannot be read. */
enum sim_oddity {
	SIM_INVERSE,
	SIM_INVERSE_CURSOR,
	SIM_MIRRORED,
	SIM_WIDE_FONT,
	SIM_WRONG_FONT,
	SIM_DOTS_SCROLLED,
	SIM_GRAPHIC_MODE,
	SIM_FADING,
	SIM_WRONG_SEGMENTS,
	SIM_WRONG_DUTY,
	SIM_WRONG_BIAS,
};

/* What a reset sets to zero, but for @eight_bit, @increment, @slots and the model's own. */
struct sim_registers {
	bool eight_bit;
	bool two_lines;
	bool tall_font;
	bool display;
	bool cursor;
	bool blink;
	bool increment;
	bool autoshift;
	bool oled_text;		/* an OLED clone is in text mode, with its power on */
	bool in_cgram;
	u8 address;
	u8 shift;		/* to the left, below the model's cells */
	u8 data;		/* what the next RAM read gives */
	bool pending;		/* half a byte has crossed a 4-bit bus */
	u8 transfer;		/* the byte that is crossing */

	/* An ST7066U has none of these. */
	u8 table;		/* of instructions */
	bool special;		/* a US2066's bit IS */
	u8 awaits;		/* the instruction whose argument is due */
	u8 short_lines;		/* 3 or 4, in that mode */
	u8 rom;
	u8 slots;		/* of CGRAM */
	u16 oddities;		/* a mask of enum sim_oddity */
	bool asleep;
	bool double_height;
	bool in_icons;		/* data goes to the RAM for icons, which no glass here has */
	bool scrolls_by_dots;	/* either of these two stops the display shift */
	bool lines_fixed;
	bool low_power;
	u16 slowdown_percent;
	bool id_is_next;
	bool synced;		/* a WS0010 that awaits the Function Set of its start-up */
	u8 contrast;
	u8 gain;
	bool booster;
	bool follower;
	u64 follower_on_at;
	u32 glass_mv;
};

struct sim_faults {
	unsigned int strobes_to_lose;
	bool clear_keeps_address;
	bool slow_clear;
	bool oled;
	bool db7_high;
	bool db7_low;
	bool absent;
};

/* All times are CLOCK_MONOTONIC, in ns. */
struct sim_controller {
	struct sim_panel *panel;
	struct sim_registers reg;
	struct sim_faults faults;
	u8 ddram[SIM_DDRAM_ADDRESSES];
	u8 cgram[SIM_CGRAM_ADDRESSES];
	unsigned int inked;	/* DDRAM cells that are not spaces */

	u64 rose_at;
	u64 written_at;
	u64 busy_until;
	u64 address_settles_at;
	u8 unsettled_address;
	u64 init_wait_until;
	unsigned int init_waits_left;
	bool cold;		/* not yet started since power or the reset pin; a dip is unseen */
	u64 one_line_since;	/* or 0, unless it fell from two with the display on */

	unsigned int zero_strobes;	/* in a row */
	bool deaf;			/* an OLED clone that is out of step */
	bool hung;			/* an AiP31068 that was read */
	bool answering;			/* took the read strobe under way */
};

enum sim_target { SIM_INSTRUCTION, SIM_DDRAM, SIM_CGRAM };

struct sim_log_entry {
	u64 time;
	u8 controller;
	u8 target;
	u8 address;
	u8 value;
};

struct sim_panel {
	/* From the device tree. Sets of pins are masks of enum sim_pin. */
	const struct sim_model *model;
	u32 columns;
	u32 rows;
	u32 lower_rows_offset;
	u32 nr_controllers;
	bool split_row;
	bool switched_power;
	bool backlight_active_low;
	bool has_pwm;
	bool has_colour;
	bool colour_is_backlight;	/* and not an LED beside the glass */
	bool has_buttons;
	bool posted_writes;
	bool keeps_four_bits;
	bool sequential_segments;
	bool weak_ack;
	u32 supply_mv;
	u32 best_glass_mv;
	u32 cgram_slots;
	u32 power_up_ns;
	unsigned int nr_pins;
	u16 wired_data;
	u16 pulled_up;
	struct sim_port *port;	/* on a backpack */
	struct sim_light *light;

	/*
	 * Guards all below. Interrupts stay on, as User-mode Linux moves its
	 * clock for a reader only then; no pin is set from an interrupt.
	 */
	spinlock_t lock;
	u64 now;		/* of the event being handled */
	u64 wire_at;		/* when the serial byte in hand was due; 0 between transfers */
	u64 link_used_at;	/* ahead of the clock while writes are on their way */
	u32 oscillator_hz;
	u32 timing_scale;
	u32 contrast;		/* the potentiometer, in percent */

	u16 driven;		/* by the host */
	u16 levels;		/* from the host or the pulls */
	u64 ready_at;
	u64 address_changed_at;
	u64 data_changed_at;
	u64 address_held_until;
	u64 data_held_until;
	u64 reset_fell_at;
	bool in_reset;
	bool powered;
	bool contended;
	bool excused;		/* a backpack is still in its power-up pulse */
	bool silent;		/* no chip of the board answers */
	bool light_silent;
	unsigned int bytes_to_failure;	/* on the I2C wire; 0 for never */
	bool failed_byte_taken;
	unsigned int flaky_per_mille;	/* of I2C messages, which fail at any byte */
	u32 flaky_state;
	unsigned int stall_ms;		/* for which each I2C transfer holds the bus */
	unsigned int pwm_percent;
	u8 colour[SIM_COLOURS];
	u8 buttons_held;

	struct sim_controller controllers[SIM_MAX_CONTROLLERS];
	u64 counters[SIM_COUNTERS];
	struct sim_log_entry *log;
	unsigned long logged;
};

static inline void sim_breach(struct sim_panel *panel, enum sim_counter rule)
{
	if (panel->excused)
		return;
	panel->counters[rule]++;
	panel->counters[SIM_BREACHES]++;
}

static inline void sim_forbid(struct sim_controller *c, bool forbidden)
{
	if (forbidden)
		sim_breach(c->panel, SIM_BREACH_FORBIDDEN);
}

static inline void sim_set_oddity(struct sim_controller *c, enum sim_oddity oddity, bool odd)
{
	c->reg.oddities = (c->reg.oddities & ~BIT(oddity)) | odd << oddity;
}

static inline bool sim_has_four_wires(const struct sim_panel *panel)
{
	return panel->wired_data == GENMASK(SIM_DB7, SIM_DB4);
}

static inline struct sim_layout sim_layout(const struct sim_controller *c)
{
	const struct sim_model *model = c->panel->model;
	struct sim_layout layout = model->short_lines;

	layout.lines = c->reg.short_lines;
	if (layout.lines)
		return layout;
	if (c->reg.two_lines)
		return (struct sim_layout){ 2, SIM_SECOND_LINE, model->cells / 2 };
	return (struct sim_layout){ 1, SIM_DDRAM_ADDRESSES, model->cells >> c->reg.double_height };
}

/* These take the lock themselves, or run before anyone else has the panel. */
struct sim_panel *sim_panel_create(struct device *dev, unsigned int default_controllers);
struct sim_panel *sim_serial_panel_create(struct device *dev, const struct sim_model *model);
int sim_gpio_add(struct device *dev, struct sim_panel *panel);
int sim_gpio_probe(struct device *dev);
int sim_backpack_probe(struct device *dev);
int sim_spi_backpack_probe(struct device *dev);
int sim_port_dip(struct sim_panel *panel);
int sim_light_dip(struct sim_panel *panel);
int sim_pwm_add(struct device *dev);
void sim_debugfs_init(void);
void sim_debugfs_exit(void);
int sim_debugfs_add(struct device *dev, struct sim_panel *panel);
int sim_fault_inject(struct sim_panel *panel, const char *request);
void sim_pins_turn(struct sim_panel *panel, u16 pins, u16 driven, u16 levels);
void sim_pins_set(struct sim_panel *panel, u16 pins, u16 levels);
u16 sim_pins_sample(struct sim_panel *panel, u16 pins);

/* The rest need the lock held. */
u64 sim_link_time(const struct sim_panel *panel);
void sim_link_write(struct sim_panel *panel);
unsigned long sim_link_read(struct sim_panel *panel);

void sim_pins_power_up(struct sim_panel *panel);

void sim_strobe_byte(struct sim_panel *panel, bool rs, u8 byte);
u8 sim_strobe_read_byte(struct sim_panel *panel, bool rs);
void sim_strobe_write(struct sim_controller *c, bool rs, u8 bus);
void sim_strobe_read_begin(struct sim_controller *c, bool rs);
u8 sim_strobe_read_bus(const struct sim_controller *c);
void sim_strobe_read_end(struct sim_controller *c, bool rs);
void sim_strobe_upset(struct sim_controller *c);

void sim_controller_reset(struct sim_controller *c);
void sim_controller_start_cold(struct sim_controller *c);
void sim_controller_set_interface(struct sim_controller *c, bool eight_bit, bool two_lines);
void sim_controller_scramble(struct sim_controller *c, u32 seed);
void sim_controller_store(struct sim_controller *c, u8 address, u8 code);
void sim_controller_write(struct sim_controller *c, bool rs, u8 byte);
u8 sim_controller_status(const struct sim_controller *c);
void sim_controller_taken(struct sim_controller *c, bool rs);

struct sim_cell {
	u8 code;
	bool underline;
	bool blink;
};

bool sim_glass_is_dark(const struct sim_controller *c);
struct sim_cell sim_glass_cell(const struct sim_panel *panel, unsigned int row,
			       unsigned int column);
unsigned int sim_glass_brightness(const struct sim_panel *panel);
u8 sim_glass_colour(const struct sim_panel *panel, enum sim_colour colour);
void sim_glass_set_colour(struct sim_panel *panel, const u8 *colour);

void sim_remove_new_devices(void);

extern const struct attribute_group *sim_driver_groups[];
extern const char * const sim_pin_names[SIM_PINS];

#endif
