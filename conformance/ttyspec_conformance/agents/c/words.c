/* The words of requests and replies. A process handles one request at a time. */

#define MAX_BYTES 65536
#define MAX_LINE (4 * MAX_BYTES)
#define MAX_WORDS 16
#define SHORTEST_COUNTED_RUN 16

static char *words[MAX_WORDS + 1];
static int word_count, next_word;
static const char *fault; /* the first thing wrong with the arguments */

static char reply[MAX_LINE];
static size_t reply_length;

static int same(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static void split_request(char *line)
{
    char *word = strtok(line, " ");
    for (word_count = 0; word && word_count < MAX_WORDS; word = strtok(NULL, " "))
        words[word_count++] = word;
    next_word = 0;
    fault = NULL;
}

/* Whether `wanted` is among the words that have not been taken. */
static int request_names(const char *wanted)
{
    for (int i = next_word; i < word_count; i++)
        if (same(words[i], wanted))
            return 1;
    return 0;
}

static int refuse(const char *cause)
{
    if (!fault)
        fault = cause;
    return 0;
}

static const char *take_word(void)
{
    if (next_word < word_count)
        return words[next_word++];
    refuse("too few arguments");
    return "";
}

/* The next word's position in a list that ends with NULL. */
static int take_choice(const char *const *known)
{
    const char *word = take_word();
    for (int i = 0; known[i]; i++)
        if (same(word, known[i]))
            return i;
    return refuse("unknown argument");
}

/* A negative number wraps around, and a cast to a signed type brings it back. */
static unsigned long long take_number(void)
{
    const char *word = take_word();
    const char *digits = word + (*word == '-');
    if (!*digits || digits[strspn(digits, "0123456789")])
        return (unsigned long long)refuse("expected a number");
    return strtoull(word, NULL, 10);
}

static double take_seconds(void)
{
    long long milliseconds = (long long)take_number();
    return milliseconds < 0 ? 0 : (double)milliseconds / 1000;
}

static int hex_digit(char digit)
{
    return digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10;
}

static size_t take_bytes(unsigned char *data, size_t room)
{
    const char *text = take_word();
    size_t size = 0;
    if (same(text, "-"))
        return 0;
    do {
        const char *piece = text;
        size_t digits = strspn(piece, "0123456789abcdefABCDEF"), count = 1;
        text += digits;
        if (*text == '*') {
            size_t figures = strspn(++text, "0123456789");
            if (figures < 1 || figures > 6)
                return (size_t)refuse("expected bytes");
            count = strtoul(text, NULL, 10);
            text += figures;
        }
        if (!digits || digits % 2 || (*text && *text != ','))
            return (size_t)refuse("expected bytes");
        if (count > (room - size) / (digits / 2))
            return (size_t)refuse("too many bytes");
        while (count--)
            for (size_t i = 0; i < digits; i += 2)
                data[size++] = (unsigned char)(hex_digit(piece[i]) << 4 | hex_digit(piece[i + 1]));
    } while (*text++);
    return size;
}

#ifdef __GNUC__
__attribute__((format(printf, 1, 2)))
#endif
static void add(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(reply + reply_length, sizeof reply - reply_length, format, values);
    va_end(values);
    reply_length += strlen(reply + reply_length);
}

static void say(const char *start)
{
    reply_length = 0;
    add("%s", start);
}

static void add_bytes(const unsigned char *data, size_t size)
{
    const char *separator = " ";
    if (!size)
        add(" -");
    for (size_t at = 0, run; at < size; at += run) {
        for (run = 1; at + run < size && data[at + run] == data[at]; run++)
            ;
        if (run >= SHORTEST_COUNTED_RUN) {
            add("%s%02x*%zu", at ? "," : " ", data[at], run);
            separator = ",";
        } else {
            run = 1;
            add("%s%02x", separator, data[at]);
            separator = "";
        }
    }
}

static void add_name(const struct named *table, int number, const char *prefix_if_unknown)
{
    for (; table->name; table++)
        if (table->value == (unsigned long long)number) {
            add(" %s", table->name);
            return;
        }
    add(" %s%d", prefix_if_unknown, number);
}

/* Starts the reply to a call that returned `result`, and tells whether it succeeded. */
static int say_outcome(long result)
{
    int error = errno;
    say(result == -1 ? "errno" : "ok");
    if (result == -1)
        add_name(errno_names, error, "E");
    return result != -1;
}

static void say_fault(const char *cause)
{
    say("fault ");
    add("%s", cause);
}
