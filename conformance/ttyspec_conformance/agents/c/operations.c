/* Which function answers each request, and with which arguments. */

struct operation {
    const char *name;
    void (*perform)(void);
    const char *pattern; /* a letter an argument: Fd, Number, Milliseconds, Bytes or Choice */
    const char *const *choices;
};

#define TAKING(name, pattern) {#name, do_##name, pattern, NULL},
#define CHOOSING(name, pattern, choices) {#name, do_##name, pattern, choices},

static const struct operation operations[] = {
    CHOOSING(open, "C", openable)
    TAKING(close, "F")
    TAKING(unlockpt, "")
    TAKING(write, "FB")
    TAKING(read, "FN")
    TAKING(poll, "F")
    TAKING(readable, "FM")
    TAKING(isatty, "F")
    CHOOSING(pathconf, "FC", limit_names)
    TAKING(settle, "")
    TAKING(sleep, "M")
    TAKING(signals, "")
    TAKING(load, "")
    TAKING(store, "NNNNB")
    TAKING(fill, "N")
    TAKING(tcgetattr, "F")
    TAKING(tcsetattr, "FN")
    TAKING(tcdrain, "F")
    TAKING(tcflush, "FN")
    TAKING(tcflow, "FN")
    TAKING(tcsendbreak, "FN")
    TAKING(tcgetpgrp, "F")
    CHOOSING(tcsetpgrp, "FC", group_names)
    TAKING(tcgetsid, "F")
    TAKING(cfgetispeed, "")
    TAKING(cfgetospeed, "")
    TAKING(cfsetispeed, "N")
    TAKING(cfsetospeed, "N")
    TAKING(TIOCGWINSZ, "F")
    TAKING(TIOCSWINSZ, "FNNNN")
    TAKING(FIONREAD, "F")
    TAKING(TIOCSCTTY, "F")
#ifdef TIOCNOTTY
    TAKING(TIOCNOTTY, "F")
#endif
#ifdef TIOCOUTQ
    TAKING(TIOCOUTQ, "F")
#endif
#ifdef TIOCPKT
    TAKING(TIOCPKT, "FN")
#endif
#ifdef TIOCEXT
    TAKING(TIOCEXT, "FN")
#endif
#ifdef TCGETS2
    TAKING(TCGETS2, "F")
    TAKING(TCSETS2, "FNNN")
#endif
#if HAVE_CFMAKERAW
    TAKING(cfmakeraw, "")
#endif
#if HAVE_CFMAKESANE
    TAKING(cfmakesane, "")
#endif
#if HAVE_TCSETSID
    TAKING(tcsetsid, "F")
#endif
#if HAVE_CFSETSPEED
    TAKING(cfsetspeed, "N")
#endif
#if HAVE_CFSETBAUD
    TAKING(cfgetibaud, "")
    TAKING(cfgetobaud, "")
    TAKING(cfsetibaud, "N")
    TAKING(cfsetobaud, "N")
    TAKING(cfsetbaud, "N")
#endif
#if HAVE_TCGETWINSIZE
    TAKING(tcgetwinsize, "F")
    TAKING(tcsetwinsize, "FNNNN")
#endif
};

static const struct operation *find_operation(const char *name)
{
    for (size_t i = 0; i < COUNT(operations); i++)
        if (same(operations[i].name, name))
            return &operations[i];
    return NULL;
}

static void say_functions(void)
{
    say("ok");
    for (const char *const *name = function_names; *name; name++)
        if (find_operation(*name))
            add(" %s", *name);
}

/* Makes the call that the rest of the request asks for, and leaves its reply. */
static void answer(void)
{
    const struct operation *operation = find_operation(take_word());
    int numbers = 0;
    if (!operation) {
        say("absent");
        return;
    }
    for (const char *letter = operation->pattern; *letter; letter++) {
        if (*letter == 'F')
            given.fd = fds[given.descriptor = (enum descriptor)take_choice(fd_names)];
        else if (*letter == 'N')
            given.numbers[numbers++] = take_number();
        else if (*letter == 'M')
            given.seconds = take_seconds();
        else if (*letter == 'B')
            given.size = take_bytes(given.data, sizeof given.data);
        else
            given.choice = take_choice(operation->choices);
    }
    if (fault)
        say_fault(fault);
    else
        operation->perform();
}
