/* Linux's names for termios2, which a C library may leave to <asm/termbits.h>. That header clashes
 * with <termios.h>, so they are given here, to call with but not to report as the headers' own. */

static const struct named kernel_constants[] = {
#ifdef __linux__
#if !defined(BOTHER) && defined(__powerpc__)
    {"BOTHER", 0x1f},
#elif !defined(BOTHER) && defined(CBAUDEX)
    {"BOTHER", CBAUDEX},
#endif
#ifndef IBSHIFT
    {"IBSHIFT", 16},
#endif
#ifndef ADDRB
    {"ADDRB", 0x20000000},
#endif
#if !defined(TCGETS2) && defined(_IOR) && !defined(__powerpc__) && !defined(__sparc__)
#define TCGETS2 _IOR('T', 0x2a, struct termios2)
#define TCSETS2 _IOW('T', 0x2b, struct termios2)
    NAMED(TCGETS2)
    NAMED(TCSETS2)
    {"TCSETSW2", (unsigned)_IOW('T', 0x2c, struct termios2)},
    {"TCSETSF2", (unsigned)_IOW('T', 0x2d, struct termios2)},
#endif
#endif
    {NULL, 0},
};

static int is_left_to_kernel(const char *name)
{
    for (const struct named *each = kernel_constants; each->name; each++)
        if (same(each->name, name))
            return 1;
    return 0;
}
