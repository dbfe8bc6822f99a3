/* Lines over descriptors. These wait with select, since poll fails on macOS's terminals. */

#define FOREVER (-1.0)

struct reader {
    int fd, ended;
    size_t taken, length;
    char text[2 * MAX_LINE];
};

static double now(void)
{
    struct timespec moment;
    clock_gettime(CLOCK_MONOTONIC, &moment);
    return (double)moment.tv_sec + (double)moment.tv_nsec / 1e9;
}

/* A bit for each of `fds` that can be read, waiting for one until `deadline`. Skips any -1. */
static int ready(const int *fds, int count, double deadline)
{
    for (;;) {
        double left = deadline - now();
        long long microseconds = left > 0 ? (long long)(left * 1e6) + 1 : 0;
        struct timeval limit;
        fd_set set;
        int highest = -1, found = 0, result;
        limit.tv_sec = (time_t)(microseconds / 1000000);
        limit.tv_usec = (suseconds_t)(microseconds % 1000000);
        FD_ZERO(&set);
        for (int i = 0; i < count; i++)
            if (fds[i] >= 0) {
                FD_SET(fds[i], &set);
                highest = fds[i] > highest ? fds[i] : highest;
            }
        result = select(highest + 1, &set, NULL, NULL, deadline < 0 ? NULL : &limit);
        if (result < 0 && errno == EINTR)
            continue;
        for (int i = 0; i < count; i++) /* on an error, the caller's read meets it too */
            if (fds[i] >= 0 && (result < 0 || FD_ISSET(fds[i], &set)))
                found |= 1 << i;
        return found;
    }
}

static void pause_for(double seconds)
{
    ready(NULL, 0, now() + seconds);
}

static int set_blocking(int fd, int blocking)
{
    int flags = fcntl(fd, F_GETFL);
    return fcntl(fd, F_SETFL, blocking ? flags & ~O_NONBLOCK : flags | O_NONBLOCK);
}

/* Returns when the pipe has a byte, or its last writer has closed it. */
static void await_pipe(int fd)
{
    char byte;
    while (read(fd, &byte, 1) < 0 && errno == EINTR)
        ;
}

static void start_reading(struct reader *reader, int fd)
{
    reader->fd = fd;
    reader->ended = 0;
    reader->taken = reader->length = 0;
    reader->text[0] = '\0';
}

static int has_room(const struct reader *reader)
{
    return reader->length - reader->taken < sizeof reader->text - 1;
}

/* One read, of a descriptor that is ready. It spoils the lines that were taken before. */
static void fill(struct reader *reader)
{
    ssize_t count;
    if (!has_room(reader)) /* a line that no driver sends */
        reader->taken = reader->length;
    reader->length -= reader->taken;
    memmove(reader->text, reader->text + reader->taken, reader->length);
    reader->taken = 0;
    count = read(reader->fd, reader->text + reader->length,
                 sizeof reader->text - 1 - reader->length);
    reader->ended = count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR);
    for (; count > 0; count--, reader->length++) {
        char *next = reader->text + reader->length;
        *next = *next == '\r' ? '\n' : *next ? *next : ' ';
    }
    reader->text[reader->length] = '\0';
}

/* The next line, if it has been read whole. */
static char *take_line(struct reader *reader)
{
    char *line = reader->text + reader->taken, *end = strchr(line, '\n');
    if (!end)
        return NULL;
    *end = '\0';
    reader->taken = (size_t)(end + 1 - reader->text);
    return line;
}

/* The next line, or NULL when the input or the time has run out. */
static char *await_line(struct reader *reader, double deadline)
{
    for (;;) {
        char *line = take_line(reader);
        if (line || reader->ended || !ready(&reader->fd, 1, deadline))
            return line;
        fill(reader);
    }
}

/* Writes `prefix`, `text` and a newline, in one piece where the descriptor allows. */
static void write_line(int fd, const char *prefix, const char *text)
{
    static char line[2 * MAX_LINE + 512];
    const char *rest = line;
    size_t size;
    snprintf(line, sizeof line, "%.255s%s\n", prefix, text);
    for (size = strlen(line); size > 0;) {
        ssize_t count = write(fd, rest, size);
        if (count < 0 && errno == EAGAIN)
            pause_for(0.001);
        else if (count < 0 && errno != EINTR)
            return; /* the reader is gone, which the caller's next read shows */
        if (count > 0) {
            rest += count;
            size -= (size_t)count;
        }
    }
}
