// SPDX-License-Identifier: GPL-2.0
/* /dev/i2c-N, as "lcdctl legacy" serves it. This only carries the calls there and back. */
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "../wire/i2c.h"
#include "kind.h"

#define PREFIX	"/dev/i2c-"

static atomic_bool has_asked;

static bool i2c_claims(const char *path, char socket_path[SOCKET_PATH_SIZE])
{
	const char *number, *server, *only;

	if (strncmp(path, PREFIX, strlen(PREFIX)))
		return false;
	number = path + strlen(PREFIX);
	server = getenv(WIRE_I2C_VARIABLE);
	only = getenv(WIRE_I2C_BUS_VARIABLE);
	if (!server || strlen(server) >= SOCKET_PATH_SIZE || !*number ||
	    number[strspn(number, "0123456789")] || (only && strcmp(number, only)))
		return false;

	stpcpy(socket_path, server);
	return true;
}

static int ask(int fd, int command, __s64 argument, void *data, size_t length)
{
	has_asked = true;
	return wire_ask(fd, &(struct wire_request) {
		{ WIRE_IOCTL, command, argument }, data, length, data, length
	});
}

static int i2c_opened(int fd, const char *path)
{
	return ask(fd, WIRE_I2C_BUS, atoi(path + strlen(PREFIX)), NULL, 0);
}

static int ask_functions(int fd, unsigned long *functions)
{
	int ret = ask(fd, I2C_FUNCS, 0, NULL, 0);

	if (ret < 0)
		return ret;
	*functions = ret;
	return 0;
}

/* The socket's priority, which means nothing else here, notes it for all who share the file. */
static int ask_address(int fd, int command, unsigned long argument)
{
	int ret = ask(fd, command, argument, NULL, 0);

	if (ret < 0)
		return ret;
	setsockopt(fd, SOL_SOCKET, SO_PRIORITY, &ret, sizeof(ret));
	return 0;
}

/* Most programs send a byte or two at a time. Waiting for each would take longer than all else. */
static bool post_smbus(int fd, const struct i2c_smbus_ioctl_data *call)
{
	bool has_data = call->size == I2C_SMBUS_BYTE_DATA && call->data;
	__u8 bytes[] = { call->command, has_data ? call->data->byte : 0 };
	socklen_t size = sizeof(int);
	int cannot_fail = 0;

	if (call->read_write != I2C_SMBUS_WRITE || (call->size != I2C_SMBUS_BYTE && !has_data))
		return false;
	has_asked = true;
	getsockopt(fd, SOL_SOCKET, SO_PRIORITY, &cannot_fail, &size);
	return cannot_fail && send(fd, bytes, 1 + has_data, MSG_NOSIGNAL) > 0;
}

/* A program need have no more room than this. */
static size_t smbus_data_size(const struct i2c_smbus_ioctl_data *call)
{
	switch (call->size) {
	case I2C_SMBUS_QUICK:
		return 0;
	case I2C_SMBUS_BYTE:
		return call->read_write == I2C_SMBUS_READ;
	case I2C_SMBUS_BYTE_DATA:
		return sizeof(call->data->byte);
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		return sizeof(call->data->word);
	default:
		return sizeof(call->data->block);
	}
}

static int ask_smbus(int fd, const struct i2c_smbus_ioctl_data *call)
{
	struct wire_smbus copy = { call->size, call->read_write, call->command, {} };
	size_t size = smbus_data_size(call);
	int ret;

	if (call->size > I2C_SMBUS_I2C_BLOCK_DATA || (size && !call->data))
		return -EINVAL;
	if (post_smbus(fd, call))
		return 0;
	if (size)
		memcpy(&copy.data, call->data, size);
	ret = ask(fd, I2C_SMBUS, 0, &copy, sizeof(copy));
	if (!ret && size && memcmp(call->data, &copy.data, size))
		memcpy(call->data, &copy.data, size);
	return ret;
}

static int ask_transfer(int fd, const struct i2c_rdwr_ioctl_data *call)
{
	const struct i2c_msg *message, *end = call->msgs + call->nmsgs;
	size_t length = 0;
	char *bytes, *at;
	int ret;

	if (!call->msgs || !call->nmsgs || call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return -EINVAL;
	for (message = call->msgs; message < end; message++) {
		if (message->len && !message->buf)
			return -EFAULT;
		length += sizeof(struct wire_message) + message->len;
	}
	if (length > WIRE_MAX_DATA)
		return -EINVAL;
	bytes = malloc(length);
	if (!bytes)
		return -ENOMEM;

	for (at = bytes, message = call->msgs; message < end; message++) {
		struct wire_message head = { message->addr, message->flags, message->len };

		at = mempcpy(at, &head, sizeof(head));
		if (message->len)
			at = mempcpy(at, message->buf, message->len);
	}
	ret = ask(fd, I2C_RDWR, call->nmsgs, bytes, length);
	for (at = bytes, message = call->msgs; ret >= 0 && message < end; message++) {
		at += sizeof(struct wire_message);
		if (message->flags & I2C_M_RD && message->len)
			memcpy(message->buf, at, message->len);
		at += message->len;
	}
	free(bytes);
	return ret;
}

static int i2c_ioctl(int fd, unsigned long command, void *argument)
{
	switch (command) {
	case I2C_FUNCS:
		return argument ? ask_functions(fd, argument) : -EFAULT;
	case I2C_SMBUS:
		return argument ? ask_smbus(fd, argument) : -EFAULT;
	case I2C_RDWR:
		return argument ? ask_transfer(fd, argument) : -EFAULT;
	case I2C_SLAVE:
	case I2C_SLAVE_FORCE:
	case I2C_TENBIT:
		return ask_address(fd, command, (unsigned long)argument);
	case I2C_PEC:
	case I2C_RETRIES:
	case I2C_TIMEOUT:
		return ask(fd, command, (unsigned long)argument, NULL, 0);
	default:
		return -ENOTTY;
	}
}

/* As with a bare board, the text is on the glass by the time that the program has ended. */
static __attribute__((destructor)) void wait_for_glass(void)
{
	const char *server = has_asked ? getenv(WIRE_I2C_VARIABLE) : NULL;
	int fd = server ? wire_open(server, O_RDWR) : -1;

	if (fd < 0)
		return;
	wire_ask(fd, &(struct wire_request) { .header.call = WIRE_SYNC });
	close(fd);
}

const struct file_kind i2c_kind = {
	.socket_suffix = WIRE_I2C_SUFFIX,
	.claims = i2c_claims,
	.opened = i2c_opened,
	.ioctl = i2c_ioctl,
};
