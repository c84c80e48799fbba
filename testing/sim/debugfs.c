// SPDX-License-Identifier: GPL-2.0
/*
 * The files through which tests look at a panel. Rows and columns count from 0, controllers
 * from 1. Codes are two lower-case hex digits between single spaces.
 *
 *   glass	a line of codes a row, as seen: shift and line mode applied, 20 where undriven
 *   text	the same as text, padded to the width; a code outside 20-7e is a middle dot
 *   cursor	for each on view: "ROW COLUMN underline|blink|both"
 *   ddram	for each controller: 128 codes, by address
 *   cgram	for each controller: 8 codes for each slot that it has
 *   registers	for each controller: "bits=4 lines=2 font=5x8 ..."
 *   extended	the same, of the other models: "table=0 rom=us2066-a slots=8 ..."
 *   backlight	percent: 0 or 100, the PWM's duty, or the brightest colour
 *   light	"RED GREEN BLUE", each up to 255
 *   buttons	write those held, of "select right down up left"; an empty line releases all
 *   pins	for each: "NAME LEVEL in|out"
 *   counters	for each of enum sim_counter: "NAME VALUE". A write zeroes them and empties log
 *   log	the last 4096 writes: "NS CONTROLLER ddram|cgram|instruction ADDRESS VALUE"
 *   contrast	the potentiometer in percent, and can be written: blank below 40, all ff above 60
 *   oscillator_hz	can be written too
 *   timing_scale	multiplies the bus's timing limits, so that a slow program can break them
 *   fault	takes those of docs/dev/simulator.md
 */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "sim.h"

static struct dentry *sim_root;

static const char * const counter_names[SIM_COUNTERS] = {
	[SIM_GPIO_CALLS] = "gpio_calls",
	[SIM_STROBES] = "strobes",
	[SIM_INSTRUCTIONS] = "instructions",
	[SIM_DATA_WRITES] = "data_writes",
	[SIM_CLEARS] = "clears",
	[SIM_READS] = "reads",
	[SIM_DISPLAY_OFFS] = "display_offs",
	[SIM_BLANK_FRAMES] = "blank_frames",
	[SIM_RW_HIGH] = "rw_high",
	[SIM_POWER_OFFS] = "power_offs",
	[SIM_BACKLIGHT_CHANGES] = "backlight_changes",
	[SIM_LIGHT_PEAK_UA] = "light_peak_ua",
	[SIM_GLASS_PEAK_MV] = "glass_peak_mv",
	[SIM_LAST_STROBE_NS] = "last_strobe_ns",
	[SIM_ONE_LINE_NS] = "one_line_ns",
	[SIM_I2C_MESSAGES] = "i2c_messages",
	[SIM_I2C_BYTES] = "i2c_bytes",
	[SIM_I2C_BUSY_NS] = "i2c_busy_ns",
	[SIM_I2C_LONGEST_NS] = "i2c_longest_ns",
	[SIM_I2C_LONGEST_WRITE] = "i2c_longest_write",
	[SIM_BREACHES] = "breaches",
	[SIM_BREACH_CYCLE] = "breach_cycle",
	[SIM_BREACH_PULSE] = "breach_pulse",
	[SIM_BREACH_ADDRESS_SETUP] = "breach_address_setup",
	[SIM_BREACH_ADDRESS_HOLD] = "breach_address_hold",
	[SIM_BREACH_DATA_SETUP] = "breach_data_setup",
	[SIM_BREACH_DATA_HOLD] = "breach_data_hold",
	[SIM_BREACH_READ_DELAY] = "breach_read_delay",
	[SIM_BREACH_BUSY] = "breach_busy",
	[SIM_BREACH_EARLY_POLL] = "breach_early_poll",
	[SIM_BREACH_POWER_UP] = "breach_power_up",
	[SIM_BREACH_INIT_WAIT] = "breach_init_wait",
	[SIM_BREACH_CONTENTION] = "breach_contention",
	[SIM_BREACH_UNPOWERED] = "breach_unpowered",
	[SIM_BREACH_AIP_READ] = "breach_aip_read",
	[SIM_BREACH_FORBIDDEN] = "breach_forbidden",
	[SIM_BREACH_VOLTAGE] = "breach_voltage",
	[SIM_BREACH_RESET] = "breach_reset",
	[SIM_BREACH_BYSTANDER] = "breach_bystander",
};

static void show_glass(struct seq_file *s, const struct sim_panel *panel)
{
	for (unsigned int row = 0; row < panel->rows; row++)
		for (unsigned int column = 0; column < panel->columns; column++)
			seq_printf(s, "%02x%c", sim_glass_cell(panel, row, column).code,
				   column + 1 < panel->columns ? ' ' : '\n');
}

static void show_text(struct seq_file *s, const struct sim_panel *panel)
{
	for (unsigned int row = 0; row < panel->rows; row++) {
		for (unsigned int column = 0; column < panel->columns; column++) {
			u8 code = sim_glass_cell(panel, row, column).code;

			if (code >= ' ' && code <= '~')
				seq_putc(s, code);
			else
				seq_puts(s, "·");
		}
		seq_putc(s, '\n');
	}
}

static void show_cursor(struct seq_file *s, const struct sim_panel *panel)
{
	static const char * const styles[] = { NULL, "underline", "blink", "both" };

	for (unsigned int row = 0; row < panel->rows; row++) {
		for (unsigned int column = 0; column < panel->columns; column++) {
			struct sim_cell cell = sim_glass_cell(panel, row, column);
			const char *style = styles[cell.underline + 2 * cell.blink];

			if (style)
				seq_printf(s, "%u %u %s\n", row, column, style);
		}
	}
}

static void show_ram(struct seq_file *s, const u8 *ram, unsigned int size)
{
	for (unsigned int i = 0; i < size; i++)
		seq_printf(s, "%02x%c", ram[i], i + 1 < size ? ' ' : '\n');
}

static void show_ddram(struct seq_file *s, const struct sim_panel *panel)
{
	for (unsigned int i = 0; i < panel->nr_controllers; i++)
		show_ram(s, panel->controllers[i].ddram, SIM_DDRAM_ADDRESSES);
}

static void show_cgram(struct seq_file *s, const struct sim_panel *panel)
{
	for (unsigned int i = 0; i < panel->nr_controllers; i++)
		show_ram(s, panel->controllers[i].cgram, panel->controllers[i].reg.slots * 8);
}

/* Two-line mode has no room for the tall font, and ignores its bit. */
static const char *font_name(const struct sim_registers *reg)
{
	if (reg->double_height)
		return "5x16";
	return reg->tall_font && !reg->two_lines ? "5x11" : "5x8";
}

static void show_registers(struct seq_file *s, const struct sim_panel *panel)
{
	for (unsigned int i = 0; i < panel->nr_controllers; i++) {
		const struct sim_controller *c = &panel->controllers[i];
		const struct sim_registers *reg = &c->reg;

		seq_printf(s, "bits=%d lines=%d font=%s ", reg->eight_bit ? 8 : 4,
			   sim_layout(c).lines, font_name(reg));
		seq_printf(s, "display=%d cursor=%d blink=%d increment=%d autoshift=%d ",
			   reg->display, reg->cursor, reg->blink, reg->increment, reg->autoshift);
		seq_printf(s, "shift=%u ram=%s address=%02x pending=%d\n",
			   reg->shift % sim_layout(c).length, reg->in_cgram ? "cgram" : "ddram",
			   reg->address, reg->pending);
	}
}

static void show_extended(struct seq_file *s, const struct sim_panel *panel)
{
	for (unsigned int i = 0; panel->model->roms && i < panel->nr_controllers; i++) {
		const struct sim_registers *reg = &panel->controllers[i].reg;

		seq_printf(s, "table=%u special=%d awaits=%02x rom=%s slots=%u ", reg->table,
			   reg->special, reg->awaits, panel->model->roms[reg->rom], reg->slots);
		seq_printf(s, "contrast=%u glass_mv=%u asleep=%d oddities=%x slowdown=%u\n",
			   reg->contrast, reg->glass_mv, reg->asleep, reg->oddities,
			   reg->slowdown_percent);
	}
}

static void show_backlight(struct seq_file *s, const struct sim_panel *panel)
{
	seq_printf(s, "%u\n", sim_glass_brightness(panel));
}

static void show_light(struct seq_file *s, const struct sim_panel *panel)
{
	seq_printf(s, "%u %u %u\n", sim_glass_colour(panel, SIM_RED),
		   sim_glass_colour(panel, SIM_GREEN), sim_glass_colour(panel, SIM_BLUE));
}

static void show_pins(struct seq_file *s, const struct sim_panel *panel)
{
	for (unsigned int pin = 0; pin < panel->nr_pins; pin++)
		seq_printf(s, "%s %d %s\n", sim_pin_names[pin], !!(panel->levels & BIT(pin)),
			   panel->driven & BIT(pin) ? "out" : "in");
}

static void show_counters(struct seq_file *s, const struct sim_panel *panel)
{
	for (unsigned int i = 0; i < SIM_COUNTERS; i++)
		seq_printf(s, "%s %llu\n", counter_names[i], panel->counters[i]);
}

static void show_log(struct seq_file *s, const struct sim_panel *panel)
{
	static const char * const targets[] = {
		[SIM_INSTRUCTION] = "instruction",
		[SIM_DDRAM] = "ddram",
		[SIM_CGRAM] = "cgram",
	};
	unsigned long i = panel->logged > SIM_LOG_ENTRIES ? panel->logged - SIM_LOG_ENTRIES : 0;

	for (; i < panel->logged && !seq_has_overflowed(s); i++) {
		const struct sim_log_entry *entry = &panel->log[i % SIM_LOG_ENTRIES];

		seq_printf(s, "%llu %d %s %02x %02x\n", entry->time, entry->controller + 1,
			   targets[entry->target], entry->address, entry->value);
	}
}

static void show_contrast(struct seq_file *s, const struct sim_panel *panel)
{
	seq_printf(s, "%u\n", panel->contrast);
}

static void show_oscillator(struct seq_file *s, const struct sim_panel *panel)
{
	seq_printf(s, "%u\n", panel->oscillator_hz);
}

static void show_timing_scale(struct seq_file *s, const struct sim_panel *panel)
{
	seq_printf(s, "%u\n", panel->timing_scale);
}

static int reset_counters(struct sim_panel *panel, const char *text)
{
	spin_lock(&panel->lock);
	memset(panel->counters, 0, sizeof(panel->counters));
	panel->logged = 0;
	spin_unlock(&panel->lock);
	return 0;
}

static int store_number(struct sim_panel *panel, u32 *setting, const char *text, u32 min, u32 max)
{
	u32 value;

	if (kstrtou32(text, 0, &value) || value < min || value > max)
		return -EINVAL;
	spin_lock(&panel->lock);
	*setting = value;
	spin_unlock(&panel->lock);
	return 0;
}

static int store_contrast(struct sim_panel *panel, const char *text)
{
	return store_number(panel, &panel->contrast, text, 0, 100);
}

static int store_oscillator(struct sim_panel *panel, const char *text)
{
	return store_number(panel, &panel->oscillator_hz, text, 1, U32_MAX);
}

static int store_timing_scale(struct sim_panel *panel, const char *text)
{
	return store_number(panel, &panel->timing_scale, text, 1, U32_MAX);
}

static int store_buttons(struct sim_panel *panel, const char *text)
{
	static const char * const names[SIM_BUTTONS] = { "select", "right", "down", "up", "left" };
	char name[8];
	int length;
	u8 held = 0;

	if (!panel->has_buttons)
		return -EINVAL;
	for (; sscanf(text, "%7s%n", name, &length) == 1 && *name; text += length) {
		int button = match_string(names, SIM_BUTTONS, name);

		if (button < 0)
			return button;
		held |= BIT(button);
	}
	WRITE_ONCE(panel->buttons_held, held);
	return 0;
}

static const struct sim_file_type {
	const char *name;
	void (*show)(struct seq_file *s, const struct sim_panel *panel);
	int (*store)(struct sim_panel *panel, const char *text);
} file_types[] = {
	{ "glass", show_glass },
	{ "text", show_text },
	{ "cursor", show_cursor },
	{ "ddram", show_ddram },
	{ "cgram", show_cgram },
	{ "registers", show_registers },
	{ "extended", show_extended },
	{ "backlight", show_backlight },
	{ "light", show_light },
	{ "buttons", NULL, store_buttons },
	{ "pins", show_pins },
	{ "counters", show_counters, reset_counters },
	{ "log", show_log },
	{ "contrast", show_contrast, store_contrast },
	{ "oscillator_hz", show_oscillator, store_oscillator },
	{ "timing_scale", show_timing_scale, store_timing_scale },
	{ "fault", NULL, sim_fault_inject },
};

struct sim_file {
	const struct sim_file_type *type;
	struct sim_panel *panel;
};

static int sim_file_show(struct seq_file *s, void *unused)
{
	struct sim_file *file = s->private;

	if (!file->type->show)
		return -EINVAL;
	spin_lock(&file->panel->lock);
	file->type->show(s, file->panel);
	spin_unlock(&file->panel->lock);
	return 0;
}

static int sim_file_open(struct inode *inode, struct file *filp)
{
	return single_open(filp, sim_file_show, inode->i_private);
}

static ssize_t sim_file_write(struct file *filp, const char __user *buf, size_t count,
			      loff_t *pos)
{
	struct sim_file *file = file_inode(filp)->i_private;
	char text[64] = "";

	if (!file->type->store || count >= sizeof(text))
		return -EINVAL;
	if (copy_from_user(text, buf, count))
		return -EFAULT;
	return file->type->store(file->panel, text) ?: (ssize_t)count;
}

static const struct file_operations sim_file_ops = {
	.owner = THIS_MODULE,
	.open = sim_file_open,
	.read = seq_read,
	.write = sim_file_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static void remove_directory(void *dir)
{
	debugfs_remove(dir);
}

int sim_debugfs_add(struct device *dev, struct sim_panel *panel)
{
	struct sim_file *files;
	struct dentry *dir;

	files = devm_kcalloc(dev, ARRAY_SIZE(file_types), sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;

	dir = debugfs_create_dir(fwnode_get_name(dev_fwnode(dev)), sim_root);
	for (unsigned int i = 0; i < ARRAY_SIZE(file_types); i++) {
		const struct sim_file_type *type = &file_types[i];

		files[i].type = type;
		files[i].panel = panel;
		debugfs_create_file(type->name, (type->show ? 0444 : 0) | (type->store ? 0200 : 0),
				    dir, &files[i], &sim_file_ops);
	}
	return devm_add_action_or_reset(dev, remove_directory, dir);
}

void sim_debugfs_init(void)
{
	sim_root = debugfs_create_dir("lcdterm-sim", NULL);
}

void sim_debugfs_exit(void)
{
	debugfs_remove(sim_root);
}
