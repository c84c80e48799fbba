// SPDX-License-Identifier: GPL-2.0
/* The registers of each light chip. An output that blinks is as bright as its average. */
#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "light.h"

static void store(struct sim_light_state *s, u8 reg, u8 value)
{
	if (reg < SIM_LIGHT_REGISTERS)
		s->reg[reg] = value;
}

static u8 scale(unsigned int value, unsigned int by, unsigned int full)
{
	return DIV_ROUND_CLOSEST(value * by, full);
}

/* A register with two bits for each output. */
static unsigned int mode_of(u8 modes, unsigned int output)
{
	return modes >> 2 * output & 3;
}

enum { PCA_MODE1, PCA_MODE2, PCA_PWM0, PCA_PWM3 = 5, PCA_GRPPWM, PCA_GRPFREQ, PCA_LEDOUT };
enum { PCA_OFF, PCA_ON, PCA_PWM, PCA_GROUP };

#define PCA_ALLCALLADR		0x0c	/* the last register */
#define PCA_MODE1_SLEEP		BIT(4)
#define PCA_MODE1_ALLCALL	BIT(0)
#define PCA_MODE2_INVRT		BIT(4)
#define PCA_POINTER_REGISTER	0x0f
#define PCA_POINTER_INCREMENT	BIT(7)

/* The pointer's top bits say whether it moves, and round which registers. */
static u8 pca9633_take_pointer(struct sim_light_state *s)
{
	static const u8 first[] = { PCA_MODE1, PCA_PWM0, PCA_GRPPWM, PCA_PWM0 };
	static const u8 last[] = { PCA_ALLCALLADR, PCA_PWM3, PCA_GRPFREQ, PCA_GRPFREQ };
	u8 reg = s->pointer & PCA_POINTER_REGISTER, round = s->pointer >> 5 & 3;
	u8 next = reg == last[round] ? first[round] : (reg + 1) % (PCA_ALLCALLADR + 1);

	if (s->pointer & PCA_POINTER_INCREMENT)
		s->pointer = (s->pointer & ~PCA_POINTER_REGISTER) | next;
	return reg;
}

static bool pca9633_answers(const struct sim_light_state *s, bool addressed, u16 address)
{
	return addressed ||
	       (s->reg[PCA_MODE1] & PCA_MODE1_ALLCALL && address == s->reg[PCA_ALLCALLADR] >> 1);
}

static bool pca9633_write(struct sim_light_state *s, u8 value)
{
	store(s, pca9633_take_pointer(s), value);
	return true;
}

static u8 pca9633_read(struct sim_light_state *s)
{
	return s->reg[pca9633_take_pointer(s)];
}

static u8 pca9633_brightness(const struct sim_light_state *s, unsigned int output)
{
	u8 pwm = s->reg[PCA_MODE1] & PCA_MODE1_SLEEP ? 0 : s->reg[PCA_PWM0 + output];
	const u8 by_mode[] = {
		[PCA_OFF] = 0,
		[PCA_ON] = U8_MAX,
		[PCA_PWM] = pwm,
		[PCA_GROUP] = scale(pwm, s->reg[PCA_GRPPWM], U8_MAX),
	};
	u8 duty = by_mode[mode_of(s->reg[PCA_LEDOUT], output)];

	return s->reg[PCA_MODE2] & PCA_MODE2_INVRT ? U8_MAX - duty : duty;
}

const struct sim_light_chip sim_pca9633 = {
	.power_on.reg = {
		[PCA_MODE1] = PCA_MODE1_SLEEP | PCA_MODE1_ALLCALL,
		[PCA_MODE2] = 0x05,
		[PCA_GRPPWM] = U8_MAX,
		[PCA_ALLCALLADR] = 0x70 << 1,
	},
	.answers = pca9633_answers,
	.write = pca9633_write,
	.read = pca9633_read,
	.brightness = pca9633_brightness,
};

#define SN_SHUTDOWN		0x00
#define SN_SHUTDOWN_ENABLE	BIT(5)
#define SN_SHUTDOWN_SLEEP	BIT(0)
#define SN_MODE			0x02
#define SN_MODE_ONE_SHOT	BIT(5)
#define SN_CURRENT		0x03
#define SN_PWM			0x04
#define SN_UPDATE		0x07
#define SN_OUTPUTS		0x1d
#define SN_RESET		0x2f

static bool sn3193_write(struct sim_light_state *s, u8 value)
{
	u8 reg = s->pointer++;

	store(s, reg, value);
	if (reg == SN_RESET)
		*s = sim_sn3193.power_on;
	for (unsigned int i = 0; reg == SN_UPDATE && i < SIM_LIGHT_OUTPUTS; i++)
		s->latched[i] = s->reg[SN_OUTPUTS] & BIT(i) ? s->reg[SN_PWM + i] : 0;
	return true;
}

static u8 sn3193_brightness(const struct sim_light_state *s, unsigned int output)
{
	u8 shutdown = s->reg[SN_SHUTDOWN];

	if (shutdown & SN_SHUTDOWN_SLEEP || !(shutdown & SN_SHUTDOWN_ENABLE) ||
	    s->reg[SN_MODE] & SN_MODE_ONE_SHOT)
		return 0;
	return s->latched[output];
}

static u32 sn3193_microamps(const struct sim_light_state *s)
{
	static const u32 steps[] = { 42000, 10000, 5000, 30000, 17500, 17500, 17500, 17500 };

	return steps[s->reg[SN_CURRENT] >> 2 & 7];
}

const struct sim_light_chip sim_sn3193 = {
	.power_on.reg = { [SN_SHUTDOWN] = SN_SHUTDOWN_SLEEP, [SN_OUTPUTS] = 0x07 },
	.write = sn3193_write,
	.brightness = sn3193_brightness,
	.microamps = sn3193_microamps,
};

/*
 * The SGM31323 is modelled on the KTD2026, whose registers it has. Its pointer is not
 * known to move, as the vendors' libraries write one register a message.
 */
enum { SGM_CONTROL, SGM_PERIOD, SGM_TIMER1, SGM_TIMER2, SGM_MODES, SGM_RAMP, SGM_CURRENT };

#define SGM_CONTROL_RESET	0x07
#define SGM_CONTROL_ENABLE	0x18
#define SGM_ENABLE_SLEEP	0x08
#define SGM_RESET_NS		200000
#define SGM_STEPS		192

static bool sgm31323_answers(const struct sim_light_state *s, bool addressed, u16 address)
{
	return addressed && ktime_get_ns() >= s->deaf_until;
}

static bool sgm31323_write(struct sim_light_state *s, u8 value)
{
	if (s->pointer != SGM_CONTROL || (value & SGM_CONTROL_RESET) != SGM_CONTROL_RESET) {
		store(s, s->pointer, value);
		return true;
	}

	/* The reset takes the I2C interface with it, before that can acknowledge. */
	*s = sim_sgm31323.power_on;
	s->deaf_until = ktime_get_ns() + SGM_RESET_NS;
	return false;
}

/* A current of 0 is the first step, and still glows: only its mode darkens an output. */
static u8 sgm31323_brightness(const struct sim_light_state *s, unsigned int output)
{
	const u8 duty[] = { 0, U8_MAX, s->reg[SGM_TIMER1], s->reg[SGM_TIMER2] };
	unsigned int steps = min(s->reg[SGM_CURRENT + output] + 1, SGM_STEPS);

	if ((s->reg[SGM_CONTROL] & SGM_CONTROL_ENABLE) == SGM_ENABLE_SLEEP)
		return 0;
	return scale(duty[mode_of(s->reg[SGM_MODES], output)], steps, SGM_STEPS);
}

const struct sim_light_chip sim_sgm31323 = {
	.power_on.reg = { [SGM_TIMER1] = 1, 1, [SGM_CURRENT] = 0x4f, 0x4f, 0x4f },
	.answers = sgm31323_answers,
	.write = sgm31323_write,
	.brightness = sgm31323_brightness,
};

/* An unnamed chip, known only from DFRobot's library, which writes one register a message. */
#define DFROBOT_PWM		0x01

static bool dfrobot_v2_write(struct sim_light_state *s, u8 value)
{
	store(s, s->pointer, value);
	return true;
}

static u8 dfrobot_v2_brightness(const struct sim_light_state *s, unsigned int output)
{
	return s->reg[DFROBOT_PWM + output];
}

const struct sim_light_chip sim_dfrobot_v2 = {
	.write = dfrobot_v2_write,
	.brightness = dfrobot_v2_brightness,
};
