/* The process that leads a case's session. */

/* Makes a process group for tcsetpgrp to name. */
static void start_idler(enum group group)
{
    int lifeline[2], gate[2];
    pid_t pid;
    if (pipe(lifeline) != 0 || pipe(gate) != 0 || (pid = fork()) < 0)
        return;
    lifelines[group] = lifeline[1];
    if (pid == 0) {
        leave_case();
        release_terminal();
        if (group == PEER)
            setpgid(0, 0);
        else
            setsid();
        close(gate[1]);
        await_pipe(lifeline[0]);
        _exit(0);
    }
    groups[group] = pid;
    close(lifeline[0]);
    close(gate[1]);
    await_pipe(gate[0]);
    close(gate[0]);
}

static void answer_in_case(char *line)
{
    const char *operation;
    double seconds;
    split_request(line);
    for (int group = PEER; group <= FOREIGN; group++)
        if (!groups[group] && request_names(group_names[group]))
            start_idler((enum group)group);
    operation = take_word();
    if (same(operation, "start")) {
        start_job();
    } else if (!same(operation, "finish") && !same(operation, "interrupt")) {
        next_word = 0;
        answer();
    } else if (!job.minder) {
        say_fault("no job has started");
    } else if (same(operation, "interrupt")) {
        interrupt_job();
    } else if (seconds = take_seconds(), fault) {
        say_fault(fault);
    } else {
        finish_job(seconds);
    }
}

/* Answers `begin`, and then each request until there are no more. */
static void run_case(enum pty_state state, int requests, int replies)
{
    static const struct rlimit no_core; /* SIGQUIT kills some jobs */
    static struct reader reader;
    const char *failed_step;
    char *line;
    setsid();
    setrlimit(RLIMIT_CORE, &no_core);
    if ((failed_step = open_descriptors(state))) {
        int error = errno;
        say_fault("no pty: ");
        add("%s:", failed_step);
        add_name(errno_names, error, "E");
        write_line(replies, "", reply);
        return;
    }
    handle_signals(CAUGHT);
    start_reading(&reader, requests);
    write_line(replies, "", "ok");
    while ((line = await_line(&reader, FOREVER))) {
        answer_in_case(line);
        write_line(replies, "", reply);
    }
    close_descriptor(MASTER);
    stop_job();
    for (int group = PEER; group <= FOREIGN; group++)
        if (groups[group]) {
            close(lifelines[group]);
            reap(groups[group]);
        }
}
