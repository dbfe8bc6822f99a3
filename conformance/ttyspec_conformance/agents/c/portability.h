/* The system's headers, and what they cannot be asked. */

#define _GNU_SOURCE 1
#define _DARWIN_C_SOURCE 1

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>
#if defined(__has_include)
#if __has_include(<sys/ttydefaults.h>)
#include <sys/ttydefaults.h>
#endif
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define QUOTED(word) #word
#define TEXT_OF(macro) QUOTED(macro)

/* With glibc, the headers' version and not the running one decides what a speed means. */
#if defined(__UCLIBC__)
#define LIBC_NAME "uclibc"
#elif defined(__GLIBC__)
#define LIBC_NAME "glibc"
#define LIBC_VERSION TEXT_OF(__GLIBC__) "." TEXT_OF(__GLIBC_MINOR__)
#elif defined(__BIONIC__)
#define LIBC_NAME "bionic"
#elif defined(__DEFINED_pid_t) /* musl has no macro of its own, but guards its types so */
#define LIBC_NAME "musl"
#define IS_MUSL 1
#elif defined(__linux__)
#define LIBC_NAME "unknown"
#endif
#ifndef LIBC_VERSION
#define LIBC_VERSION "unknown"
#endif

/* Functions that not every system has. Where a guess is wrong, build with -DHAVE_...=0 or 1. */
#ifndef HAVE_TCGETWINSIZE
#if defined(IS_MUSL) || (defined(__FreeBSD__) && __FreeBSD__ >= 13) || _POSIX_VERSION >= 202405L
#define HAVE_TCGETWINSIZE 1
#else
#define HAVE_TCGETWINSIZE 0
#endif
#endif

#ifndef HAVE_CFMAKESANE
#if defined(__FreeBSD__) || defined(__DragonFly__)
#define HAVE_CFMAKESANE 1
#else
#define HAVE_CFMAKESANE 0
#endif
#endif

#ifndef HAVE_TCSETSID
#define HAVE_TCSETSID HAVE_CFMAKESANE
#endif

#ifndef HAVE_CFSETBAUD
#ifdef BAUD_MAX
#define HAVE_CFSETBAUD 1
#else
#define HAVE_CFSETBAUD 0
#endif
#endif

#ifndef HAVE_CFMAKERAW
#define HAVE_CFMAKERAW 1
#endif

#ifndef HAVE_CFSETSPEED
#define HAVE_CFSETSPEED 1
#endif

#ifdef __linux__
/* The kernel's header for this clashes with <termios.h>, yet TCGETS2 is made from its size. */
struct termios2 {
    unsigned c_iflag, c_oflag, c_cflag, c_lflag;
    unsigned char c_line;
#ifdef __mips__
    unsigned char c_cc[23];
#else
    unsigned char c_cc[19];
#endif
    unsigned c_ispeed, c_ospeed;
};
#endif

struct named {
    const char *name;
    unsigned long long value;
};

#define NAMED(macro) {#macro, (unsigned long long)(macro)},
#define LACKED(macro) {#macro, NOT_DEFINED},
#define NOT_DEFINED (1ULL << 62)
