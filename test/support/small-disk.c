// Preloaded into a process, this makes the folder SMALL_DISK act as a disk of SMALL_DISK_BYTES.
// Its files are counted by their lengths, in whole blocks. A write that does not fit is cut short or
// fails with ENOSPC, as the kernel would have it, and statfs reports what is left.

#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/syscall.h>
#include <unistd.h>

#define BLOCK 4096

static long blocks_in(long bytes) { return (bytes + BLOCK - 1) / BLOCK; }

static long all_blocks(void) { return atol(getenv("SMALL_DISK_BYTES")) / BLOCK; }

static long free_blocks(void) {
  long left = all_blocks();
  DIR *folder = opendir(getenv("SMALL_DISK"));
  if (folder == NULL) return left;
  for (struct dirent *entry; (entry = readdir(folder)) != NULL;) {
    struct stat file;
    if (fstatat(dirfd(folder), entry->d_name, &file, 0) == 0 && S_ISREG(file.st_mode))
      left -= blocks_in(file.st_size);
  }
  closedir(folder);
  return left > 0 ? left : 0;
}

static int is_on_disk(const char *path) {
  const char *folder = getenv("SMALL_DISK");
  return strncmp(path, folder, strlen(folder)) == 0;
}

// How many of `count` bytes fit at `offset`, which is -1 for the descriptor's own position.
static size_t fitting(int descriptor, size_t count, off64_t offset) {
  struct stat file;
  if (fstat(descriptor, &file) != 0 || !S_ISREG(file.st_mode)) return count;
  if (offset < 0) offset = lseek(descriptor, 0, SEEK_CUR);
  if (blocks_in(offset + count) <= blocks_in(file.st_size)) return count;
  char link[64], path[PATH_MAX] = "";
  snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
  if (readlink(link, path, sizeof path - 1) < 0 || !is_on_disk(path)) return count;
  long room = (blocks_in(file.st_size) + free_blocks()) * BLOCK - offset;
  if (room <= 0) return 0;
  return (size_t)room < count ? (size_t)room : count;
}

static ssize_t no_space(void) {
  errno = ENOSPC;
  return -1;
}

ssize_t write(int descriptor, const void *bytes, size_t count) {
  size_t fit = fitting(descriptor, count, -1);
  return fit == 0 && count > 0 ? no_space() : syscall(SYS_write, descriptor, bytes, fit);
}

ssize_t pwrite64(int descriptor, const void *bytes, size_t count, off64_t offset) {
  size_t fit = fitting(descriptor, count, offset);
  return fit == 0 && count > 0 ? no_space() : syscall(SYS_pwrite64, descriptor, bytes, fit, offset);
}

int statfs64(const char *path, struct statfs64 *disk) {
  int result = syscall(SYS_statfs, path, disk);
  if (result != 0 || !is_on_disk(path)) return result;
  disk->f_bsize = disk->f_frsize = BLOCK;
  disk->f_blocks = all_blocks();
  disk->f_bfree = disk->f_bavail = free_blocks();
  return 0;
}
