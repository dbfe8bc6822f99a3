/* The requests that a case or its job answers with a call to the system. */

#define MISSING_GROUP 99999999 /* above every system's highest pid */

enum group { PEER, FOREIGN, JOB, OWN, MISSING, NEGATIVE };
static const char *const group_names[] = {"peer", "foreign", "job", "own", "missing", "negative",
                                          NULL};
static pid_t groups[JOB + 1]; /* 0 until they exist */

static struct termios attributes;

/* A request's arguments, read by `answer` as its operation's pattern says. */
static struct {
    enum descriptor descriptor;
    int fd, choice;
    unsigned long long numbers[4];
    double seconds;
    unsigned char data[MAX_BYTES];
    size_t size;
} given;

static void say_number(long result)
{
    if (say_outcome(result))
        add(" %ld", result);
}

static void say_unsigned(unsigned long long value)
{
    say("ok");
    add(" %llu", value);
}

static void say_group(pid_t found, pid_t own)
{
    if (say_outcome(found))
        add(" %s", found == own                      ? "own"
                   : found && found == groups[PEER] ? "peer"
                   : found && found == groups[JOB]  ? "job"
                                                    : "other");
}

static void say_window(int result, const struct winsize *window)
{
    if (say_outcome(result))
        add(" %u %u %u %u", window->ws_row, window->ws_col, window->ws_xpixel, window->ws_ypixel);
}

static struct winsize *given_window(void)
{
    static struct winsize window;
    window.ws_row = (unsigned short)given.numbers[0];
    window.ws_col = (unsigned short)given.numbers[1];
    window.ws_xpixel = (unsigned short)given.numbers[2];
    window.ws_ypixel = (unsigned short)given.numbers[3];
    return &window;
}

static const char *const openable[] = {"slave", "slave-ctty", "tty", NULL};

static void do_open(void)
{
    say_outcome(open_terminal(given.choice == 2 ? TTY : SLAVE, given.choice == 0 ? O_NOCTTY : 0));
}

static void do_read(void)
{
    ssize_t count;
    if (given.numbers[0] > MAX_BYTES) {
        say_fault("too many bytes");
        return;
    }
    count = read(given.fd, given.data, (size_t)given.numbers[0]);
    if (say_outcome(count))
        add_bytes(given.data, (size_t)count);
}

static void do_poll(void)
{
    static const struct named events[] = {{"in", POLLIN},   {"pri", POLLPRI}, {"out", POLLOUT},
                                          {"err", POLLERR}, {"hup", POLLHUP}, {"nval", POLLNVAL}};
    struct pollfd entry = {.fd = given.fd, .events = POLLIN | POLLPRI | POLLOUT};
    int result;
    while ((result = poll(&entry, 1, 0)) < 0 && errno == EINTR)
        ;
    if (say_outcome(result))
        for (size_t i = 0; i < COUNT(events); i++)
            if (entry.revents & (short)events[i].value)
                add(" %s", events[i].name);
}

static void do_readable(void)
{
    errno = EBADF;
    say_number(given.fd < 0 ? -1 : ready(&given.fd, 1, now() + given.seconds));
}

static const char *const limit_names[] = {"MAX_CANON", "MAX_INPUT", "VDISABLE", NULL};

static void do_pathconf(void)
{
    static const int limits[] = {_PC_MAX_CANON, _PC_MAX_INPUT, _PC_VDISABLE};
    long value;
    errno = 0;
    value = fpathconf(given.fd, limits[given.choice]);
    if (say_outcome(errno ? value : 0))
        add(" %ld", value);
}

static void do_settle(void)
{
    if (fds[MASTER] >= 0) {
        await_work(fds[SLAVE]); /* first, since its work echoes */
        await_work(fds[MASTER]);
    }
    say("ok");
}

static void do_signals(void)
{
    const char *names = take_signals(' ');
    say(*names ? "ok " : "ok");
    add("%s", names);
}

static void do_load(void)
{
    say_unsigned(attributes.c_iflag);
    add(" %llu %llu %llu", (unsigned long long)attributes.c_oflag,
        (unsigned long long)attributes.c_cflag, (unsigned long long)attributes.c_lflag);
    add_bytes(attributes.c_cc, sizeof attributes.c_cc);
}

static void do_store(void)
{
    if (given.size > sizeof attributes.c_cc) {
        say_fault("too many bytes");
        return;
    }
    attributes.c_iflag = (tcflag_t)given.numbers[0];
    attributes.c_oflag = (tcflag_t)given.numbers[1];
    attributes.c_cflag = (tcflag_t)given.numbers[2];
    attributes.c_lflag = (tcflag_t)given.numbers[3];
    memcpy(attributes.c_cc, given.data, given.size);
    say("ok");
}

static void do_tcsetpgrp(void)
{
    const pid_t named[] = {groups[PEER], groups[FOREIGN], groups[JOB], getpgrp(), MISSING_GROUP, -1};
    if (given.choice <= JOB && !named[given.choice])
        say_fault("unknown argument");
    else
        say_outcome(tcsetpgrp(given.fd, named[given.choice]));
}

/* Most operations are one call. */
#define OPERATION(name, ...) \
    static void do_##name(void) \
    { \
        __VA_ARGS__; \
    }
#define GIVEN_INT ((int)given.numbers[0])
#define GIVEN_SPEED ((speed_t)given.numbers[0])
#define COUNTING_IOCTL(request) \
    int count = 0; \
    if (say_outcome(ioctl(given.fd, request, &count))) \
    add(" %d", count)

OPERATION(close, say_outcome(close_descriptor(given.descriptor)))
OPERATION(unlockpt, say_outcome(unlockpt(fds[MASTER])))
OPERATION(write, say_number(write(given.fd, given.data, given.size)))
OPERATION(isatty, say_number(isatty(given.fd)))
OPERATION(sleep, pause_for(given.seconds), say("ok"))
OPERATION(fill, memset(&attributes, GIVEN_INT, sizeof attributes), say("ok"))
OPERATION(tcgetattr, say_outcome(tcgetattr(given.fd, &attributes)))
OPERATION(tcsetattr, say_outcome(tcsetattr(given.fd, GIVEN_INT, &attributes)))
OPERATION(tcdrain, say_outcome(tcdrain(given.fd)))
OPERATION(tcflush, say_outcome(tcflush(given.fd, GIVEN_INT)))
OPERATION(tcflow, say_outcome(tcflow(given.fd, GIVEN_INT)))
OPERATION(tcsendbreak, say_outcome(tcsendbreak(given.fd, GIVEN_INT)))
OPERATION(tcgetpgrp, pid_t own = getpgrp(); say_group(tcgetpgrp(given.fd), own))
OPERATION(tcgetsid, pid_t own = getsid(0); say_group(tcgetsid(given.fd), own))
OPERATION(cfgetispeed, say_unsigned(cfgetispeed(&attributes)))
OPERATION(cfgetospeed, say_unsigned(cfgetospeed(&attributes)))
OPERATION(cfsetispeed, say_outcome(cfsetispeed(&attributes, GIVEN_SPEED)))
OPERATION(cfsetospeed, say_outcome(cfsetospeed(&attributes, GIVEN_SPEED)))
OPERATION(TIOCGWINSZ, struct winsize got; say_window(ioctl(given.fd, TIOCGWINSZ, &got), &got))
OPERATION(TIOCSWINSZ, say_outcome(ioctl(given.fd, TIOCSWINSZ, given_window())))
OPERATION(FIONREAD, COUNTING_IOCTL(FIONREAD))
OPERATION(TIOCSCTTY, say_outcome(ioctl(given.fd, TIOCSCTTY, 0)))
#ifdef TIOCNOTTY
OPERATION(TIOCNOTTY, say_outcome(ioctl(given.fd, TIOCNOTTY, 0)))
#endif
#ifdef TIOCOUTQ
OPERATION(TIOCOUTQ, COUNTING_IOCTL(TIOCOUTQ))
#endif
#ifdef TIOCPKT
OPERATION(TIOCPKT, int mode = GIVEN_INT; say_outcome(ioctl(given.fd, TIOCPKT, &mode)))
#endif
#ifdef TIOCEXT
OPERATION(TIOCEXT, int mode = GIVEN_INT; say_outcome(ioctl(given.fd, TIOCEXT, &mode)))
#endif
#if HAVE_CFMAKERAW
OPERATION(cfmakeraw, cfmakeraw(&attributes), say("ok"))
#endif
#if HAVE_CFMAKESANE
OPERATION(cfmakesane, cfmakesane(&attributes), say("ok"))
#endif
#if HAVE_TCSETSID
OPERATION(tcsetsid, say_outcome(tcsetsid(given.fd, getsid(0))))
#endif
#if HAVE_CFSETSPEED
OPERATION(cfsetspeed, say_outcome(cfsetspeed(&attributes, GIVEN_SPEED)))
#endif
#if HAVE_CFSETBAUD
OPERATION(cfgetibaud, say_unsigned(cfgetibaud(&attributes)))
OPERATION(cfgetobaud, say_unsigned(cfgetobaud(&attributes)))
OPERATION(cfsetibaud, say_outcome(cfsetibaud(&attributes, GIVEN_SPEED)))
OPERATION(cfsetobaud, say_outcome(cfsetobaud(&attributes, GIVEN_SPEED)))
OPERATION(cfsetbaud, say_outcome(cfsetbaud(&attributes, GIVEN_SPEED)))
#endif
#if HAVE_TCGETWINSIZE
OPERATION(tcgetwinsize, struct winsize got; say_window(tcgetwinsize(given.fd, &got), &got))
OPERATION(tcsetwinsize, say_outcome(tcsetwinsize(given.fd, given_window())))
#endif

#ifdef TCGETS2
static void do_TCGETS2(void)
{
    struct termios2 settings;
    if (say_outcome(ioctl(given.fd, TCGETS2, &settings)))
        add(" %u %u %u", settings.c_cflag, settings.c_ispeed, settings.c_ospeed);
}

static void do_TCSETS2(void)
{
    struct termios2 settings;
    if (!say_outcome(ioctl(given.fd, TCGETS2, &settings)))
        return;
    settings.c_cflag = (unsigned)given.numbers[0];
    settings.c_ispeed = (unsigned)given.numbers[1];
    settings.c_ospeed = (unsigned)given.numbers[2];
    say_outcome(ioctl(given.fd, TCSETS2, &settings));
}
#endif
