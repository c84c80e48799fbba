// SPDX-License-Identifier: GPL-2.0
/* What i2c-dev does. A call goes to the model if that answers the address, else to the real bus. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../wire/i2c.h"
#include "../cli.h"
#include "../sysfile.h"
#include "bus.h"

#define LAST_ADDRESS		0x7f
#define LAST_TEN_BIT_ADDRESS	0x3ff
#define CLIENT			"/sys/bus/i2c/devices/%d-%04x"

struct bus_file {
	struct model *model;
	int number;
	int real;		/* its descriptor, or why its chips do not answer */
	int address;
	bool ten_bits;
};

struct bus_file *bus_open(struct model *model)
{
	struct bus_file *file = resize(NULL, sizeof(*file));

	*file = (struct bus_file){ .model = model, .number = UNSET, .real = -ENXIO };
	return file;
}

void bus_close(void *file)
{
	if (((struct bus_file *)file)->real >= 0)
		close(((struct bus_file *)file)->real);
	free(file);
}

static int open_real(struct bus_file *file, int number)
{
	char path[32];

	if (file->number != UNSET)
		return -ENOTTY;
	snprintf(path, sizeof(path), "/dev/i2c-%d", number);
	file->number = number;
	file->real = open(path, O_RDWR | O_CLOEXEC);
	if (file->real < 0)
		file->real = errno == ENOENT || errno == ENODEV ? -ENXIO : -errno;
	return 0;
}

static int or_errno(int result)
{
	return result < 0 ? -errno : result;
}

static bool is_modelled(const struct bus_file *file, int address, bool ten_bits)
{
	return !ten_bits && model_answers(file->model, address);
}

/* i2c-dev lets I2C_RDWR and I2C_SLAVE_FORCE past a driver, but no panel may get their bytes. */
static int check_real(const struct bus_file *file, int address)
{
	char path[64];

	if (file->real < 0)
		return file->real;
	/* An adapter drops the upper bits. */
	address &= LAST_ADDRESS;
	snprintf(path, sizeof(path), CLIENT "/lcdterm", file->number, address);
	if (!access(path, F_OK))
		return -EBUSY;
	/* Nor may its light chip, which the kernel holds as a dummy. */
	for (const struct board *board = boards; board < boards + BOARDS; board++)
		if (board->light && board->light_address == address &&
		    !strcmp(sysfile_read(CLIENT "/name", file->number, address), "dummy"))
			return -EBUSY;
	return 0;
}

static void exchange(struct model *model, const struct i2c_msg *message)
{
	if (message->flags & I2C_M_RD)
		model_read(model, message->addr, message->buf, message->len);
	else
		model_write(model, message->addr, message->buf, message->len);
}

/* Messages in a row for real chips stay one transfer. */
static int transfer(struct bus_file *file, struct i2c_msg *messages, int count)
{
	int ret = 0;

	for (int first = 0, i = 0; i <= count && ret >= 0; i++) {
		struct i2c_rdwr_ioctl_data real = { messages + first, i - first };

		if (i < count &&
		    !is_modelled(file, messages[i].addr, messages[i].flags & I2C_M_TEN)) {
			ret = check_real(file, messages[i].addr);
			continue;
		}
		if (real.nmsgs)
			ret = or_errno(ioctl(file->real, I2C_RDWR, &real));
		if (i < count && ret >= 0)
			exchange(file->model, &messages[i]);
		first = i + 1;
	}
	return ret < 0 ? ret : count;
}

static int serve_transfer(struct bus_file *file, __s64 count, u8 *bytes, size_t length)
{
	struct i2c_msg messages[I2C_RDWR_IOCTL_MAX_MSGS];
	struct wire_message head;

	if (count < 1 || count > I2C_RDWR_IOCTL_MAX_MSGS)
		return -EINVAL;
	for (int i = 0; i < count; i++) {
		if (length < sizeof(head))
			return -EINVAL;
		memcpy(&head, bytes, sizeof(head));
		if (head.length > WIRE_I2C_LONGEST || sizeof(head) + head.length > length)
			return -EINVAL;
		messages[i] = (struct i2c_msg){
			head.address, head.flags, head.length, bytes + sizeof(head)
		};
		bytes += sizeof(head) + head.length;
		length -= sizeof(head) + head.length;
	}
	return transfer(file, messages, count);
}

/* An SMBus call is a write that begins with its command, and then perhaps a read. */
static int model_smbus(struct bus_file *file, struct wire_smbus *call)
{
	bool reads = call->read_write == I2C_SMBUS_READ, writes = !reads;
	u8 sent[2 + I2C_SMBUS_BLOCK_MAX] = { call->command }, *data = call->data.block;
	int length = 0;

	switch (call->size) {
	case I2C_SMBUS_QUICK:
		return 0;
	case I2C_SMBUS_BYTE:
		length = reads;
		break;
	case I2C_SMBUS_BYTE_DATA:
		length = 1;
		break;
	case I2C_SMBUS_PROC_CALL:
		reads = true;
		writes = true;
		fallthrough;
	case I2C_SMBUS_WORD_DATA:
		length = 2;
		break;
	case I2C_SMBUS_BLOCK_DATA:
		if (reads)
			return -EOPNOTSUPP;
		length = 1 + *data;
		break;
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
		if (reads)
			*data = I2C_SMBUS_BLOCK_MAX;
		fallthrough;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		length = *data++;
		break;
	default:
		return -EOPNOTSUPP;
	}
	if (data + length > call->data.block + 1 + I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;

	if (length == 2 && call->size <= I2C_SMBUS_PROC_CALL)
		call->data.word = htole16(call->data.word);
	memcpy(sent + 1, data, length);
	if (writes || call->size != I2C_SMBUS_BYTE)
		model_write(file->model, file->address, sent, writes ? 1 + length : 1);
	if (reads)
		model_read(file->model, file->address, data, length);
	if (length == 2 && call->size <= I2C_SMBUS_PROC_CALL)
		call->data.word = le16toh(call->data.word);
	return 0;
}

static int serve_smbus(struct bus_file *file, struct wire_smbus *call)
{
	struct i2c_smbus_ioctl_data real = {
		call->read_write, call->command, call->size, &call->data
	};

	if (call->read_write > I2C_SMBUS_READ)
		return -EINVAL;
	if (is_modelled(file, file->address, file->ten_bits))
		return model_smbus(file, call);
	return check_real(file, file->address) ?: or_errno(ioctl(file->real, I2C_SMBUS, &real));
}

static int functions(const struct bus_file *file)
{
	unsigned long real;

	if (file->real < 0 || ioctl(file->real, I2C_FUNCS, &real))
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	return real & INT_MAX;
}

static int pass_on(const struct bus_file *file, int command, unsigned long argument)
{
	return file->real < 0 ? 0 : or_errno(ioctl(file->real, command, argument));
}

/* The real file gets every address, so that it never talks to the one before. */
static int choose_address(struct bus_file *file, int command, u64 address)
{
	int ret;

	if (address > (file->ten_bits ? LAST_TEN_BIT_ADDRESS : LAST_ADDRESS))
		return -EINVAL;
	ret = pass_on(file, is_modelled(file, address, file->ten_bits) ? I2C_SLAVE_FORCE : command,
		      address);
	if (ret)
		return ret;
	file->address = address;
	return is_modelled(file, address, file->ten_bits);
}

static int control(struct bus_file *file, const struct wire_header *header, void *data,
		   size_t length)
{
	switch (header->number) {
	case WIRE_I2C_BUS:
		return open_real(file, header->offset);
	case I2C_SLAVE:
	case I2C_SLAVE_FORCE:
		return choose_address(file, header->number, header->offset);
	case I2C_FUNCS:
		return functions(file);
	case I2C_SMBUS:
		return length == sizeof(struct wire_smbus) ? serve_smbus(file, data) : -EINVAL;
	case I2C_RDWR:
		return serve_transfer(file, header->offset, data, length);
	case I2C_TENBIT:
		file->ten_bits = header->offset;
		fallthrough;
	case I2C_PEC:
	case I2C_RETRIES:
	case I2C_TIMEOUT:
		return pass_on(file, header->number, header->offset);
	default:
		return -ENOTTY;
	}
}

static int read_or_write(struct bus_file *file, bool reads, void *bytes, size_t length)
{
	struct i2c_msg message = {
		file->address, (reads ? I2C_M_RD : 0) | (file->ten_bits ? I2C_M_TEN : 0),
		min(length, (size_t)WIRE_I2C_LONGEST), bytes
	};
	int ret = transfer(file, &message, 1);

	return ret < 0 ? ret : message.len;
}

void bus_serve(struct bus_file *file, const struct server_call *call)
{
	static u32 data[WIRE_MAX_DATA / sizeof(u32)];
	size_t length = min(call->length, sizeof(data));
	int ret = -ESPIPE;

	memcpy(data, call->data, length);
	if (call->header.call == WIRE_IOCTL) {
		ret = control(file, &call->header, data, length);
	} else if (call->header.call == WIRE_READ) {
		ret = read_or_write(file, true, data, call->header.number);
		length = max(ret, 0);
	} else if (call->header.call == WIRE_WRITE) {
		/* The layer makes an empty write after each fflush(). */
		ret = length ? read_or_write(file, false, data, length) : 0;
		length = 0;
	}
	server_finish(call, ret, data, ret < 0 ? 0 : length);
}
