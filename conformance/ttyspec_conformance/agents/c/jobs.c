/* A call made by another process.
 *
 * The case forks a minder, and the minder forks the job. The minder reports what only a parent can
 * see, and kills the job when the case lets go of its lifeline, as it does however the case ends.
 */

#define LONGEST_CATCH_UP 2.0
#define BLIND_CATCH_UP 0.005
#define ALARM_INTERVAL 0.05

enum role { FOREGROUND, BACKGROUND, ORPHAN, OUTSIDER };
static const char *const role_names[] = {"foreground", "background", "orphan", "outsider", NULL};

static int lifelines[JOB + 1] = {-1, -1, -1}; /* by group */

static struct {
    enum role role;
    enum handling handling;
    pid_t minder, pid;
    int interrupted;
    struct reader reports;
    char outcome[2 * MAX_LINE];
} job;

/* In a child: drops the lifelines, so that they break when the case itself is gone. */
static void leave_case(void)
{
    for (size_t i = 0; i < COUNT(lifelines); i++)
        close(lifelines[i]);
    if (job.minder)
        close(job.reports.fd);
    handle_signals(IGNORED);
}

static int is_last_close(void)
{
    return request_names("close") && request_names("slave");
}

static void run_job(int report_to, int held)
{
    char prefix[256];
    const char *signals;
    double began, elapsed;
    if (!request_names("master"))
        close_descriptor(MASTER);
    if (request_names("slave"))
        make_slave_blocking();
    if (is_last_close())
        close_descriptor(TTY);
    if (job.role == OUTSIDER)
        setsid();
    else if (job.role == BACKGROUND)
        setpgid(0, 0);
    set_handler(SIGALRM, note_signal);
    take_signals(',');
    handle_signals(job.handling);

    /* The clock starts before anyone can know of the job, so it never under-reports. */
    began = now();
    snprintf(prefix, sizeof prefix, "started %ld %ld", (long)getpid(), (long)getpgrp());
    write_line(report_to, "", prefix);
    answer();
    elapsed = now() - began;

    signals = take_signals(',');
    handle_signals(IGNORED);
    release_terminal();
    snprintf(prefix, sizeof prefix, "done %ld %s ", (long)(elapsed * 1000) + 1,
             *signals ? signals : "-");
    write_line(report_to, prefix, reply);
    await_pipe(held); /* its group or session may now own the terminal, so it stays */
}

static void report_status(int report_to, int status)
{
    if (WIFEXITED(status)) {
        say("done 0 - fault the job exited");
    } else if (WIFCONTINUED(status)) {
        say("blocked");
    } else {
        say(WIFSTOPPED(status) ? "stopped" : "killed");
        add_name(signal_names, WIFSTOPPED(status) ? WSTOPSIG(status) : WTERMSIG(status), "SIG");
    }
    write_line(report_to, "", reply);
}

static void mind_job(int report_to, int held)
{
    int gate[2], status;
    pid_t pid;
    if (job.role == ORPHAN) {
        /* The one way that works everywhere: the group's only link to the session exits. */
        setpgid(0, 0);
        if (fork() != 0)
            return;
    }
    await_pipe(held); /* until the case has seen that exit, and closed what it must */
    if (pipe(gate) != 0 || (pid = fork()) < 0)
        return;
    if (pid == 0) {
        close(gate[1]);
        await_pipe(gate[0]); /* until the minder has closed its copies */
        run_job(report_to, held);
        return;
    }
    release_terminal();
    prepare_waking();
    set_handler(SIGCHLD, wake);
    close(gate[1]);
    for (;;) {
        const int waited[] = {held, wake_pipe[0]};
        if (waitpid(pid, &status, WNOHANG | WUNTRACED | WCONTINUED) == pid) {
            report_status(report_to, status);
            if (!WIFCONTINUED(status) && !WIFSTOPPED(status))
                return;
        } else if (ready(waited, 2, FOREVER) & 1) {
            break;
        } else {
            await_pipe(wake_pipe[0]);
        }
    }
    kill(pid, SIGKILL);
    reap(pid);
}

static int outcome_is(const char *word)
{
    return strncmp(job.outcome, word, strlen(word)) == 0;
}

static int job_is_over(void)
{
    return outcome_is("done") || outcome_is("killed") || job.reports.ended;
}

static int take_report(double seconds)
{
    const char *report = job_is_over() ? NULL : await_line(&job.reports, now() + seconds);
    if (!report && job.reports.length > job.reports.taken && !job_is_over())
        report = await_line(&job.reports, now() + LONGEST_CATCH_UP); /* a long one, half written */
    if (report)
        snprintf(job.outcome, sizeof job.outcome, "%s", report);
    return report != NULL;
}

/* Waits until the job sleeps in its call or has reported, however busy the machine is. */
static void catch_up(void)
{
    double deadline = now() + LONGEST_CATCH_UP;
    while (outcome_is("blocked") && !job_is_over() && now() < deadline) {
        char state = process_state(job.pid);
        take_report(state == 'S' ? 0 : state ? 0.00005 : BLIND_CATCH_UP);
        if (state == 'S' || !state)
            return;
    }
}

static void stop_job(void)
{
    if (!job.minder)
        return;
    close(lifelines[JOB]);
    while (await_line(&job.reports, FOREVER)) /* until the job and its minder have gone */
        ;
    close(job.reports.fd);
    if (job.role != ORPHAN)
        reap(job.minder);
    lifelines[JOB] = -1;
    job.minder = groups[JOB] = 0;
}

static void start_job(void)
{
    int reports[2], lifeline[2];
    const char *started;
    long pid, group;
    stop_job();
    job.role = (enum role)take_choice(role_names);
    job.handling = (enum handling)take_choice(handling_names);
    if (next_word == word_count)
        refuse("too few arguments");
    if (fault || pipe(reports) != 0 || pipe(lifeline) != 0 || (pid = fork()) < 0) {
        say_fault(fault ? fault : "the job did not start");
        return;
    }
    lifelines[JOB] = lifeline[1];
    if (pid == 0) {
        close(reports[0]);
        leave_case();
        mind_job(reports[1], lifeline[0]);
        _exit(0);
    }
    close(reports[1]);
    close(lifeline[0]);
    job.minder = (pid_t)pid;
    if (job.role == ORPHAN)
        reap(job.minder);
    if (is_last_close()) {
        close_descriptor(SLAVE);
        close_descriptor(TTY);
    }
    write_line(lifeline[1], "", "");
    job.interrupted = 0;
    strcpy(job.outcome, "blocked");
    start_reading(&job.reports, reports[0]);
    started = await_line(&job.reports, FOREVER);
    if (!started || sscanf(started, "started %ld %ld", &pid, &group) != 2) {
        stop_job();
        say_fault("the job did not start");
        return;
    }
    job.pid = (pid_t)pid;
    groups[JOB] = (pid_t)group;
    catch_up();
    say("ok");
}

static void interrupt_job(void)
{
    job.interrupted = 1;
    while (take_report(0))
        ;
    if (!job_is_over()) {
        kill(job.pid, SIGALRM);
        catch_up();
    }
    say("ok");
}

static void finish_job(double seconds)
{
    double deadline = now() + seconds;
    while (!job_is_over()) {
        double left = deadline - now();
        int reported = take_report(left < ALARM_INTERVAL ? left : ALARM_INTERVAL);
        if (outcome_is("stopped"))
            break;
        if (!reported && left <= 0) {
            catch_up();
            break;
        }
        if (!reported && job.interrupted) /* the first may have come just before the call */
            interrupt_job();
    }
    say("ok ");
    add("%s", job.outcome);
}
