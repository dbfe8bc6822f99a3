/* Waiting for Linux's kernel threads and for jobs. The BSDs move a pty's bytes within the call.
 *
 * Linux hands written bytes to a work queue. `poll` waits for that work, but only at an end with
 * nothing to read, and no other call waits for it at all. So at an end that has data, a byte goes
 * through a second pty: once it is out, the earlier work has been picked up too. That work is done
 * when each of the queue's threads has been seen asleep.
 */

#ifdef __linux__

#define LONGEST_WAIT 2.0
#define MOST_CPU_VISITS 16
#define MOST_QUEUE_THREADS 4096
#define MOST_PIDS (1 << 22)

static int queue_threads[MOST_QUEUE_THREADS], queue_thread_count;

static void read_proc(const char *path, char *text, size_t room)
{
    int fd = open(path, O_RDONLY);
    size_t size = 0;
    ssize_t count;
    while (fd >= 0 && (count = read(fd, text + size, room - 1 - size)) > 0)
        size += (size_t)count;
    text[size] = '\0';
    close(fd);
}

/* The state's letter, or 0 where /proc does not tell. The name lasts until the next call. */
static char name_and_state(int pid, const char **name)
{
    static char text[128];
    char path[32], *opening, *closing;
    snprintf(path, sizeof path, "/proc/%d/stat", pid);
    read_proc(path, text, sizeof text);
    opening = strchr(text, '(');
    closing = strrchr(text, ')');
    *name = "";
    if (!opening || !closing || !closing[1])
        return 0;
    *closing = '\0';
    *name = opening + 1;
    return closing[2];
}

static char process_state(int pid)
{
    const char *name;
    return name_and_state(pid, &name);
}

/* Finds the threads of the unbound work queues, which a container hides. Later calls are cheaper. */
static void find_queue_threads(void)
{
    enum { UNSEEN, QUEUE_THREAD, OTHER_THREAD };
    static unsigned char kinds[MOST_PIDS];
    static char children[MAX_LINE];
    char *rest = children;
    long pid;
    read_proc("/proc/2/task/2/children", children, sizeof children);
    queue_thread_count = 0;
    while ((pid = strtol(rest, &rest, 10)) > 0 && pid < MOST_PIDS) {
        if (kinds[pid] == UNSEEN) {
            const char *name;
            name_and_state((int)pid, &name);
            kinds[pid] = strncmp(name, "kworker/u", 9) == 0 ? QUEUE_THREAD : OTHER_THREAD;
        }
        if (kinds[pid] == QUEUE_THREAD && queue_thread_count < MOST_QUEUE_THREADS)
            queue_threads[queue_thread_count++] = (int)pid;
    }
}

static int may_be_moving_bytes(int pid)
{
    const char *name;
    char state = name_and_state(pid, &name);
    const char *queue = strchr(name, '+'); /* named while it runs an item */
    return (state == 'R' || state == 'D') &&
           (!queue || strncmp(queue, "+events", 7) == 0 || strncmp(queue, "+tty", 4) == 0);
}

static void follow_work(int end)
{
    static int master = -1, slave = -1;
    char bytes[16];
    int count;
    if (master < 0 && (master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK)) >= 0) {
        const char *path = unlockpt(master) == 0 ? ptsname(master) : NULL;
        slave = path ? open(path, O_RDWR | O_NOCTTY) : -1;
    }
    if (write(slave, ".", 1) == 1) /* with nothing to read yet, the read waits for the work */
        count = (int)read(master, bytes, sizeof bytes);
    /* Takes the line discipline's lock, so it waits for the batch under way. */
    ioctl(end, FIONREAD, &count);
}

/* Without sight of the threads: queue up behind them on each CPU where one may wait. */
static void visit_cpus(int end)
{
    cpu_set_t allowed, one;
    int visits = 0;
    if (sched_getaffinity(0, sizeof allowed, &allowed) != 0)
        return;
    for (int lap = 0; lap < 3; lap++)
        for (size_t cpu = 0; cpu < CPU_SETSIZE; cpu++)
            if (CPU_ISSET(cpu, &allowed) && visits++ < MOST_CPU_VISITS) {
                memset(&one, 0, sizeof one);
                CPU_SET(cpu, &one);
                sched_setaffinity(0, sizeof one, &one);
                follow_work(end);
            }
    sched_setaffinity(0, sizeof allowed, &allowed);
}

static void await_work(int end)
{
    double deadline = now() + LONGEST_WAIT;
    if (end >= 0 && !ready(&end, 1, 0))
        return;
    follow_work(end);
    find_queue_threads();
    for (int i = 0; i < queue_thread_count; i++)
        while (may_be_moving_bytes(queue_threads[i]) && now() < deadline)
            pause_for(0.00002);
    if (!queue_thread_count)
        visit_cpus(end);
}

#else

static char process_state(int pid)
{
    (void)pid;
    return 0;
}

static void find_queue_threads(void)
{
}

static void await_work(int end)
{
    (void)end;
}

#endif
