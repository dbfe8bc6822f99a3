/* What the agent says about its system, outside any case. */

#define ADD_MEMBER(member) \
    add(" " #member "=%zu:%zu", offsetof(struct termios, member), \
        sizeof((struct termios *)0)->member)

static void make_one_word(char *text)
{
    for (; *text; text++)
        if (*text == ' ')
            *text = '_';
}

static void say_hello(void)
{
    static struct utsname system;
    uname(&system);
    for (char *letter = system.sysname; *letter; letter++)
        if (*letter >= 'A' && *letter <= 'Z')
            *letter = (char)(*letter - 'A' + 'a');
    make_one_word(system.sysname);
    make_one_word(system.release);
    make_one_word(system.machine);
    say("ok agent=c");
    add(" os=%s release=%s machine=%s", system.sysname, system.release, system.machine);
#ifdef LIBC_NAME
    add(" libc=%s libc_version=%s", LIBC_NAME, LIBC_VERSION);
#else /* its C library is released with it */
    add(" libc=%s libc_version=%s", system.sysname, system.release);
#endif
}

static void add_constants(const struct named *table, int with_absent)
{
    for (; table->name; table++) {
        /* A request number with its top bit set is a negative int in some headers. */
        unsigned long long value = table->value >> 63 ? table->value & 0xffffffff : table->value;
        if (value != NOT_DEFINED)
            add(" %s=%llu", table->name, value);
        else if (with_absent && !is_left_to_kernel(table->name))
            add(" %s=absent", table->name);
    }
}

static void say_constants(void)
{
    say("ok");
    add_constants(constants, 0);
    add_constants(kernel_constants, 0);
}

static void say_headers(void)
{
    say("ok");
    add_constants(constants, 1);
    add(" sizeof=%zu", sizeof(struct termios));
    ADD_MEMBER(c_iflag);
    ADD_MEMBER(c_oflag);
    ADD_MEMBER(c_cflag);
    ADD_MEMBER(c_lflag);
    ADD_MEMBER(c_cc);
#ifdef __linux__
    ADD_MEMBER(c_line);
#endif
#if defined(__FreeBSD__) || defined(__APPLE__) || defined(__NetBSD__) || defined(__OpenBSD__) || \
    (defined(_HAVE_STRUCT_TERMIOS_C_ISPEED) && _HAVE_STRUCT_TERMIOS_C_ISPEED)
    ADD_MEMBER(c_ispeed);
    ADD_MEMBER(c_ospeed);
#endif
}
