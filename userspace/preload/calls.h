/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The functions that programs get in place of the C library's. On 32-bit systems its headers
 * rename them by the sizes of off_t and time_t, so ours have other names in C.
 */
#ifndef LCDTERM_PRELOAD_CALLS_H
#define LCDTERM_PRELOAD_CALLS_H

#include <stdio.h>
#include <sys/types.h>

/* That of the calls with no "64" in their names, whatever _FILE_OFFSET_BITS says. */
#ifdef __GLIBC__
#define plain_off_t	__off_t
#else
#define plain_off_t	off_t
#endif

#pragma GCC visibility push(default)

/* paths.c */
int our_openat(int folder, const char *path, int flags, ...) __asm__("openat");
int our_open(const char *path, int flags, ...) __asm__("open");
int our___openat_2(int folder, const char *path, int flags) __asm__("__openat_2");
int our___open_2(const char *path, int flags) __asm__("__open_2");
int our_creat(const char *path, mode_t mode) __asm__("creat");
FILE *our_fopen(const char *path, const char *mode) __asm__("fopen");
FILE *our_freopen(const char *path, const char *mode, FILE *stream) __asm__("freopen");
int our_openat64(int folder, const char *path, int flags, ...) __asm__("openat64");
int our_open64(const char *path, int flags, ...) __asm__("open64");
int our___openat64_2(int folder, const char *path, int flags) __asm__("__openat64_2");
int our___open64_2(const char *path, int flags) __asm__("__open64_2");
int our_creat64(const char *path, mode_t mode) __asm__("creat64");
FILE *our_fopen64(const char *path, const char *mode) __asm__("fopen64");
FILE *our_freopen64(const char *path, const char *mode, FILE *stream) __asm__("freopen64");

/* status.c */
int our_stat(const char *path, void *result) __asm__("stat");
int our_lstat(const char *path, void *result) __asm__("lstat");
int our_fstat(int fd, void *result) __asm__("fstat");
int our_fstatat(int folder, const char *path, void *result, int flags) __asm__("fstatat");
int our_stat64(const char *path, void *result) __asm__("stat64");
int our_lstat64(const char *path, void *result) __asm__("lstat64");
int our_fstat64(int fd, void *result) __asm__("fstat64");
int our_fstatat64(int folder, const char *path, void *result, int flags) __asm__("fstatat64");
int our___stat64_time64(const char *path, void *result) __asm__("__stat64_time64");
int our___lstat64_time64(const char *path, void *result) __asm__("__lstat64_time64");
int our___fstat64_time64(int fd, void *result) __asm__("__fstat64_time64");
int our___fstatat64_time64(int folder, const char *path, void *result, int flags)
	__asm__("__fstatat64_time64");
int our_statx(int folder, const char *path, int flags, unsigned int mask, void *result)
	__asm__("statx");
int our_access(const char *path, int mode) __asm__("access");
int our_eaccess(const char *path, int mode) __asm__("eaccess");
int our_euidaccess(const char *path, int mode) __asm__("euidaccess");
int our_faccessat(int folder, const char *path, int mode, int flags) __asm__("faccessat");
ssize_t our_getxattr(const char *path, const char *name, void *value, size_t size)
	__asm__("getxattr");
ssize_t our_lgetxattr(const char *path, const char *name, void *value, size_t size)
	__asm__("lgetxattr");

/* descriptors.c */
ssize_t our_read(int fd, void *buffer, size_t size) __asm__("read");
ssize_t our___read_chk(int fd, void *buffer, size_t size, size_t room) __asm__("__read_chk");
ssize_t our_write(int fd, const void *data, size_t size) __asm__("write");
ssize_t our_pread(int fd, void *buffer, size_t size, plain_off_t at) __asm__("pread");
ssize_t our_pwrite(int fd, const void *data, size_t size, plain_off_t at) __asm__("pwrite");
plain_off_t our_lseek(int fd, plain_off_t offset, int whence) __asm__("lseek");
ssize_t our_pread64(int fd, void *buffer, size_t size, long long at) __asm__("pread64");
ssize_t our_pwrite64(int fd, const void *data, size_t size, long long at) __asm__("pwrite64");
long long our_lseek64(int fd, long long offset, int whence) __asm__("lseek64");
int our_fsync(int fd) __asm__("fsync");
int our_fdatasync(int fd) __asm__("fdatasync");
int our_fflush(FILE *stream) __asm__("fflush");
int our_ioctl(int fd, unsigned long command, ...) __asm__("ioctl");
int our___ioctl_time64(int fd, unsigned long command, ...) __asm__("__ioctl_time64");

#pragma GCC visibility pop

#endif
