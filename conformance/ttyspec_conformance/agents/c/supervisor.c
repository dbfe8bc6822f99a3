/* The agent's first process. It makes no call that can hang, so it can always end a case. */

/* A request that is merely quicker to send than to answer still gets its reply. */
#define GRACE_BEFORE_END 0.25
#define EXIT_PATIENCE 0.5

static const int farewells[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

static struct reader input;
static int told_to_leave;

static struct {
    pid_t pid;
    int requests, busy;
    struct reader replies;
} running;

/* Every process of the case holds the pipe of replies, so its end means that all left. */
static int await_exit(void)
{
    while (await_line(&running.replies, now() + EXIT_PATIENCE))
        ;
    return running.replies.ended;
}

static void end_case(void)
{
    if (!running.pid)
        return;
    close(running.requests);
    if (running.busy || !await_exit()) {
        kill(running.pid, SIGKILL); /* its children follow when their lifelines break */
        await_exit();
    }
    close(running.replies.fd);
    if (running.replies.ended)
        reap(running.pid);
    while (waitpid(-1, NULL, WNOHANG) > 0) /* as process 1, it inherits orphans */
        ;
    running.pid = 0;
}

static int begin_case(enum pty_state state)
{
    int requests[2], replies[2];
    pid_t pid;
    if (pipe(requests) != 0 || pipe(replies) != 0 || (pid = fork()) < 0)
        return -1;
    if (pid == 0) {
        int null = open("/dev/null", O_RDWR);
        for (size_t i = 0; i < COUNT(farewells); i++)
            set_handler(farewells[i], SIG_DFL);
        for (int fd = 0; fd <= 2; fd++)
            dup2(null, fd);
        close(wake_pipe[0]);
        close(wake_pipe[1]);
        close(requests[1]);
        close(replies[0]);
        run_case(state, requests[0], replies[1]);
        _exit(0);
    }
    close(requests[0]);
    close(replies[1]);
    running.pid = pid;
    running.requests = requests[1];
    start_reading(&running.replies, replies[0]);
    return 0;
}

/* Reads what comes from the driver and from `other`. Returns 0 when it is time to stop waiting. */
static int listen_until(double deadline, struct reader *other)
{
    const int waited[] = {wake_pipe[0], input.ended || (other && !has_room(&input)) ? -1 : input.fd,
                          other ? other->fd : -1};
    int found = ready(waited, 3, deadline);
    told_to_leave |= found & 1;
    if (found & 2)
        fill(&input);
    if (found & 4)
        fill(other);
    return found && !told_to_leave;
}

static int end_is_waiting(void)
{
    const char *unread = input.text + input.taken;
    return input.ended || strstr(unread, " end\n") || strstr(unread, " quit\n");
}

static const char *await_reply(void)
{
    double deadline = FOREVER;
    running.busy = 1;
    do {
        const char *line = take_line(&running.replies);
        if (line) {
            running.busy = 0;
            return line;
        }
        if (running.replies.ended) {
            end_case();
            return "fault the case's process died";
        }
        if (deadline < 0 && end_is_waiting())
            deadline = now() + GRACE_BEFORE_END;
    } while (listen_until(deadline, &running.replies));
    end_case();
    return NULL;
}

/* Returns the reply, or NULL for a request that `end` cut short. */
static const char *answer_request(char *request)
{
    static const struct {
        const char *name;
        void (*say)(void);
    } questions[] = {{"hello", say_hello},
                     {"constants", say_constants},
                     {"headers", say_headers},
                     {"functions", say_functions}};
    for (size_t i = 0; i < COUNT(questions); i++)
        if (same(request, questions[i].name)) {
            questions[i].say();
            return reply;
        }
    if (same(request, "end") || same(request, "quit")) {
        end_case();
        told_to_leave |= same(request, "quit");
        return "ok";
    }
    if (same(request, "begin") || strncmp(request, "begin ", 6) == 0) {
        enum pty_state state;
        end_case();
        split_request(request + 5);
        state = (enum pty_state)take_choice(pty_states);
        if (fault)
            return "fault unknown argument";
        return begin_case(state) == 0 ? await_reply() : "fault cannot fork";
    }
    if (!running.pid)
        return "fault no case has begun";
    write_line(running.requests, "", request);
    return await_reply();
}

static void serve_line(char *line)
{
    size_t digits = strspn(line, "0123456789");
    char *request = line + digits + strspn(line + digits, " ");
    char prefix[32];
    const char *text;
    if (!digits && !*request)
        return;
    if (!digits || line[digits] != ' ' || !*request) {
        write_line(1, "@0 ", "fault expected a serial number and an operation");
        return;
    }
    snprintf(prefix, sizeof prefix, "@%.*s ", (int)(digits < 20 ? digits : 20), line);
    if ((text = answer_request(request)))
        write_line(1, prefix, text);
}

int main(void)
{
    struct termios before, raw;
    int on_terminal = tcgetattr(0, &before) == 0;
    sigset_t none;

    /* Whatever the parent ignored or blocked would be inherited by every case. */
    prepare_waking();
    for (size_t i = 0; i < COUNT(farewells); i++)
        set_handler(farewells[i], wake);
    set_handler(SIGCHLD, SIG_DFL);
    set_handler(SIGPIPE, SIG_IGN);
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    find_queue_threads(); /* once here, and not again in each case */

    if (on_terminal) {
        raw = before;
        raw.c_iflag &= ~(tcflag_t)(IXON | IXOFF | IGNCR);
        /* ISIG stays as it was, so that Ctrl-C still ends an agent that someone started by hand. */
        raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | ECHONL | IEXTEN);
        raw.c_cc[VMIN] = 1;
        raw.c_cc[VTIME] = 0;
        tcsetattr(0, TCSANOW, &raw);
    }
    write_line(1, "ttyspec-agent ", TEXT_OF(PROTOCOL));
    start_reading(&input, 0);
    while (!told_to_leave) {
        char *line = take_line(&input);
        if (line)
            serve_line(line);
        else if (input.ended)
            break;
        else
            listen_until(FOREVER, NULL);
    }
    end_case();
    if (on_terminal)
        tcsetattr(0, TCSANOW, &before);
    return 0;
}
