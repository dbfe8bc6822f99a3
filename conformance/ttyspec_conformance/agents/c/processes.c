/* Child processes, and what they do with the terminal's signals. */

enum handling { CAUGHT, IGNORED, BLOCKED, DEFAULT };
static const char *const handling_names[] = {"caught", "ignored", "blocked", "default", NULL};

static volatile sig_atomic_t caught[COUNT(terminal_signals)];
static int wake_pipe[2] = {-1, -1};

static void note_signal(int number)
{
    for (size_t i = 0; terminal_signals[i].name; i++)
        if (terminal_signals[i].value == (unsigned long long)number)
            caught[i] = 1;
}

static void wake(int number)
{
    int error = errno;
    ssize_t written = write(wake_pipe[1], ".", 1);
    (void)number, (void)written;
    errno = error;
}

static void set_handler(int number, void (*handler)(int))
{
    struct sigaction action;
    memset(&action, 0, sizeof action); /* so without SA_RESTART */
    action.sa_handler = handler;
    sigaction(number, &action, NULL);
}

/* Makes the pipe that the handler `wake` writes to. */
static void prepare_waking(void)
{
    if (pipe(wake_pipe) == 0)
        set_blocking(wake_pipe[1], 0);
}

static void handle_signals(enum handling handling)
{
    sigset_t blocked;
    sigemptyset(&blocked);
    for (const struct named *each = terminal_signals; each->name; each++) {
        int number = (int)each->value;
        set_handler(number,
                    handling == IGNORED ? SIG_IGN : handling == DEFAULT ? SIG_DFL : note_signal);
        if (handling == BLOCKED)
            sigaddset(&blocked, number);
    }
    sigprocmask(SIG_SETMASK, &blocked, NULL);
}

/* The names of those caught since the last look, joined by `separator`. */
static const char *take_signals(char separator)
{
    static char names[16 * COUNT(terminal_signals)];
    size_t size = 0;
    sigset_t mask;
    sigprocmask(SIG_BLOCK, NULL, &mask); /* a system call delivers what is pending */
    names[1] = '\0';
    for (size_t i = 0; terminal_signals[i].name; i++)
        if (caught[i]) {
            caught[i] = 0;
            snprintf(names + size, 16, "%c%s", separator, terminal_signals[i].name);
            size += strlen(names + size);
        }
    return names + 1;
}

static void reap(pid_t child)
{
    while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
        ;
}
