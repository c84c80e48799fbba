// SPDX-License-Identifier: GPL-2.0
/* What lcdctl status tells of the machine, in words. */
#define _FILE_OFFSET_BITS 64	/* or a large disk overflows a 32-bit statvfs() */

#include <arpa/inet.h>
#include <glob.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <time.h>

#include "../sysfile.h"
#include "facts.h"

#define MAX_ADDRESSES	8
#define KIB		1024.0

__printf(2, 3) static void word(char *text, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(text, FACT_SIZE, format, arguments);
	va_end(arguments);
}

static struct fact *new_fact(struct facts *facts)
{
	return &facts->list[facts->count++];
}

static void make_printable(char *name)
{
	for (; *name; name++)
		if (*name < ' ' || *name > '~')
			*name = '?';
}

static void add_host_name(struct facts *facts)
{
	struct fact *fact = new_fact(facts);
	struct utsname names;

	uname(&names);
	make_printable(names.nodename);
	word(fact->full, "%s", names.nodename);
	word(fact->brief, "%.*s", (int)strcspn(names.nodename, "."), names.nodename);
}

/* NULL unless it is of @family, and another machine could connect to it. */
static const void *usable_address(const struct ifaddrs *entry, int family)
{
	const struct sockaddr_in6 *v6 = (void *)entry->ifa_addr;
	const struct sockaddr_in *v4 = (void *)entry->ifa_addr;

	if (!entry->ifa_addr || entry->ifa_addr->sa_family != family ||
	    !(entry->ifa_flags & IFF_RUNNING))
		return NULL;
	if (family == AF_INET)
		return ntohl(v4->sin_addr.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET ?
		       NULL : &v4->sin_addr;
	return IN6_IS_ADDR_LOOPBACK(&v6->sin6_addr) || IN6_IS_ADDR_LINKLOCAL(&v6->sin6_addr) ?
	       NULL : &v6->sin6_addr;
}

static const struct ifaddrs *first_of(const struct ifaddrs *entry, const char *interface,
				      int family)
{
	while (entry && (strcmp(entry->ifa_name, interface) || !usable_address(entry, family)))
		entry = entry->ifa_next;
	return entry;
}

/* An interface often has several IPv6 addresses, and each would fill a small panel. */
static bool is_worth_showing(const struct ifaddrs *all, const struct ifaddrs *entry)
{
	return usable_address(entry, AF_INET) ||
	       (entry == first_of(all, entry->ifa_name, AF_INET6) &&
		!first_of(all, entry->ifa_name, AF_INET));
}

static void add_address(struct facts *facts, const struct ifaddrs *entry)
{
	int family = entry->ifa_addr->sa_family;
	struct fact *fact = new_fact(facts);

	inet_ntop(family, usable_address(entry, family), fact->brief, FACT_SIZE);
	word(fact->full, "%s %s", entry->ifa_name, fact->brief);
	make_printable(fact->full);
}

static void add_addresses(struct facts *facts)
{
	struct ifaddrs *all;
	int count = 0;

	if (getifaddrs(&all))
		return;
	for (struct ifaddrs *entry = all; entry && count < MAX_ADDRESSES; entry = entry->ifa_next) {
		if (is_worth_showing(all, entry)) {
			add_address(facts, entry);
			count++;
		}
	}
	freeifaddrs(all);

	if (!count)
		*new_fact(facts) = (struct fact){ "No IP address", "No IP" };
}

static void add_time(struct facts *facts)
{
	struct fact *fact = new_fact(facts);
	struct timespec now;
	struct tm *local;

	/* time() may be a tick behind the clock by which the next minute was awaited. */
	clock_gettime(CLOCK_REALTIME, &now);
	local = localtime(&now.tv_sec);
	strftime(fact->full, FACT_SIZE, "%a %d %b %H:%M", local);
	strftime(fact->brief, FACT_SIZE, "%H:%M", local);
}

/* From the first folder of @pattern whose @label tells that it is the processor's, or "". */
static const char *read_cpu_sensor(const char *pattern, const char *label, const char *input)
{
	static const char *const names[] = { "cpu", "soc", "x86_pkg", "coretemp", "k10temp", NULL };
	const char *value = "";
	glob_t found = {};

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !*value; i++) {
		const char *text = sysfile_read("%s/%s", found.gl_pathv[i], label);
		const char *const *name = names;

		while (*name && !strcasestr(text, *name))
			name++;
		if (*name)
			value = sysfile_read("%s/%s", found.gl_pathv[i], input);
	}
	globfree(&found);
	return value;
}

/* Other sensors are left alone: to read a disk's may wake it. */
static void add_temperature(struct facts *facts)
{
	const char *text = read_cpu_sensor("/sys/class/thermal/thermal_zone*", "type", "temp");
	struct fact *fact;

	if (!*text)
		text = read_cpu_sensor("/sys/class/hwmon/hwmon*", "name", "temp1_input");
	if (!*text)
		text = sysfile_read("/sys/class/thermal/thermal_zone0/temp");
	if (!*text)
		return;

	fact = new_fact(facts);
	word(fact->full, "CPU %4.1f" DEGREE "C", atoi(text) / 1000.0);
	word(fact->brief, "%2.0f" DEGREE "C", atoi(text) / 1000.0);
}

/* Here and below, a number keeps its width, so that the layout stays as it is. */
static void add_load(struct facts *facts)
{
	struct fact *fact;
	double load[3];

	if (sscanf(sysfile_read("/proc/loadavg"), "%lf %lf %lf", &load[0], &load[1], &load[2]) != 3)
		return;

	fact = new_fact(facts);
	word(fact->full, "Load %.2f %.2f %.2f", load[0], load[1], load[2]);
	word(fact->brief, "Load %3.*f", load[0] < 9.95, load[0]);
}

/* The share is rounded up, as by df. @size is in bytes. */
static void add_usage(struct facts *facts, const char *name, unsigned long long used,
		      unsigned long long available, double size)
{
	unsigned long long all = used + available;
	const char *unit = "KMGTPE";
	struct fact *fact;

	if (!all)
		return;
	for (size /= KIB; size >= 999.5 && unit[1]; unit++)
		size /= KIB;

	fact = new_fact(facts);
	word(fact->brief, "%s %2llu%%", name, (used * 100 + all - 1) / all);
	word(fact->full, "%s of %.*f%c", fact->brief, size < 9.95, size, *unit);
}

static void add_memory(struct facts *facts)
{
	unsigned long long total = 0, available = 0;
	FILE *file = fopen("/proc/meminfo", "re");
	char line[128];

	if (!file)
		return;
	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "MemTotal: %llu", &total) != 1 &&
		    sscanf(line, "MemAvailable: %llu", &available) == 1)
			break;
	fclose(file);
	add_usage(facts, "Mem", total - available, available, total * KIB);
}

static void add_disk(struct facts *facts, const char *path)
{
	struct statvfs disk;

	if (!statvfs(path, &disk))
		add_usage(facts, "Disk", disk.f_blocks - disk.f_bfree, disk.f_bavail,
			  (double)disk.f_blocks * disk.f_frsize);
}

void gather_facts(struct facts *facts, const char *disk)
{
	facts->count = 0;
	add_host_name(facts);
	add_addresses(facts);
	add_time(facts);
	add_temperature(facts);
	add_load(facts);
	add_memory(facts);
	add_disk(facts, disk);
}
