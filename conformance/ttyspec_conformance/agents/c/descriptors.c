/* A case's pty, and the other descriptors that its requests can name. */

enum descriptor { MASTER, SLAVE, TTY, PIPE, NULL_DEVICE, BAD };
static const char *const fd_names[] = {"master", "slave", "tty", "pipe", "null", "bad", NULL};

enum pty_state { CONTROLLING, DETACHED, UNOPENED, LOCKED };
static const char *const pty_states[] = {"controlling", "detached", "unopened", "locked", NULL};

static int fds[] = {-1, -1, -1, -1, -1, -1};
static char slave_path[128];

static int open_terminal(enum descriptor which, int flags)
{
    int fd = open(which == TTY ? "/dev/tty" : slave_path, O_RDWR | O_NONBLOCK | flags);
    if (fd < 0)
        return -1;
    close(fds[which]);
    fds[which] = fd;
    set_blocking(fds[MASTER], 0); /* older macOS refuses this until the slave is open */
    return 0;
}

static int close_descriptor(enum descriptor which)
{
    int fd = fds[which];
    fds[which] = -1;
    return close(fd);
}

/* The master goes first, since a BSD's slave waits for its output. */
static void release_terminal(void)
{
    close_descriptor(MASTER);
    close_descriptor(SLAVE);
    close_descriptor(TTY);
}

/* Reopens the slave, because O_NONBLOCK is shared with the parent's copy. */
static void make_slave_blocking(void)
{
    /* The open fails after a hang-up, when the copy would not block either. */
    if (fds[SLAVE] >= 0 && open_terminal(SLAVE, O_NOCTTY) == 0)
        set_blocking(fds[SLAVE], 1);
}

/* Returns the step that failed, or NULL. */
static const char *open_descriptors(enum pty_state state)
{
    const char *path;
    int ends[2];
    if ((fds[MASTER] = posix_openpt(O_RDWR | O_NOCTTY)) < 0)
        return "posix_openpt";
    if (grantpt(fds[MASTER]) != 0)
        return "grantpt";
    if (state != LOCKED && unlockpt(fds[MASTER]) != 0)
        return "unlockpt";
    if (!(path = ptsname(fds[MASTER])))
        return "ptsname";
    snprintf(slave_path, sizeof slave_path, "%s", path);
    if (state <= DETACHED && open_terminal(SLAVE, O_NOCTTY) != 0)
        return slave_path;
    if (state == CONTROLLING && ioctl(fds[SLAVE], TIOCSCTTY, 0) != 0)
        return "TIOCSCTTY";
    set_blocking(fds[MASTER], 0);
    if (pipe(ends) != 0)
        return "pipe";
    set_blocking(fds[PIPE] = ends[0], 0);
    fds[NULL_DEVICE] = open("/dev/null", O_RDWR);
    return NULL;
}
