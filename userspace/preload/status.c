// SPDX-License-Identifier: GPL-2.0
/* The calls that ask about a file. The C library fills in the structures, of whichever size. */
#include "interpose.h"
#include "stand-in.h"

int our_stat(const char *path, void *result)
{
	return NEXT(stat)(stand_in(path), result);
}

int our_lstat(const char *path, void *result)
{
	return NEXT(lstat)(stand_in(path), result);
}

int our_fstat(int fd, void *result)
{
	return kind_of_fd(fd) ? NEXT(stat)(STAND_IN, result) : NEXT(fstat)(fd, result);
}

int our_fstatat(int folder, const char *path, void *result, int flags)
{
	return NEXT(fstatat)(folder, stand_in(path), result, flags);
}

int our_stat64(const char *path, void *result)
{
	return NEXT(stat64)(stand_in(path), result);
}

int our_lstat64(const char *path, void *result)
{
	return NEXT(lstat64)(stand_in(path), result);
}

int our_fstat64(int fd, void *result)
{
	return kind_of_fd(fd) ? NEXT(stat64)(STAND_IN, result) : NEXT(fstat64)(fd, result);
}

int our_fstatat64(int folder, const char *path, void *result, int flags)
{
	return NEXT(fstatat64)(folder, stand_in(path), result, flags);
}

int our___stat64_time64(const char *path, void *result)
{
	return NEXT(__stat64_time64)(stand_in(path), result);
}

int our___lstat64_time64(const char *path, void *result)
{
	return NEXT(__lstat64_time64)(stand_in(path), result);
}

int our___fstat64_time64(int fd, void *result)
{
	if (kind_of_fd(fd))
		return NEXT(__stat64_time64)(STAND_IN, result);
	return NEXT(__fstat64_time64)(fd, result);
}

int our___fstatat64_time64(int folder, const char *path, void *result, int flags)
{
	return NEXT(__fstatat64_time64)(folder, stand_in(path), result, flags);
}

int our_statx(int folder, const char *path, int flags, unsigned int mask, void *result)
{
	return NEXT(statx)(folder, stand_in(path), flags, mask, result);
}

int our_access(const char *path, int mode)
{
	return NEXT(access)(stand_in(path), mode);
}

int our_eaccess(const char *path, int mode)
{
	return NEXT(eaccess)(stand_in(path), mode);
}

int our_euidaccess(const char *path, int mode)
{
	return NEXT(euidaccess)(stand_in(path), mode);
}

int our_faccessat(int folder, const char *path, int mode, int flags)
{
	return NEXT(faccessat)(folder, stand_in(path), mode, flags);
}

/* "ls -l" complains if these fail. */
ssize_t our_getxattr(const char *path, const char *name, void *value, size_t size)
{
	return NEXT(getxattr)(stand_in(path), name, value, size);
}

ssize_t our_lgetxattr(const char *path, const char *name, void *value, size_t size)
{
	return NEXT(lgetxattr)(stand_in(path), name, value, size);
}
