/* Gives a program its input, and writes what its probes see to the file "events".
 * `events.py` has the formats. Each event is flushed at once, since the next statement may crash. */
#include "runtime.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_KEYS = 4096, MOST_LOOPS = 64, MOST_DEPTH = 1000, MOST_ASKS = 5000000, STACK_BYTES = 1 << 17 };

int enumplus_reach;
void (*enumplus_flush)(void);

static int watching, sites, edit, slot_count, item_count, depth, fill;
static long long room_left, *slots, *items;
static FILE *events;

static char *line;
static size_t length, capacity;

static struct key {
    int place;
    long long index;
    char entry[80];
} keys[MOST_KEYS];
static unsigned key_count;

static int waiting[MOST_LOOPS], waiting_count, idle_turns;

static long long *read_numbers(char **text, int *count) {
    *count = (int)strtol(*text, text, 10);
    long long *numbers = calloc((size_t)*count + 1, sizeof *numbers);
    for (int i = 0; i < *count; i++) numbers[i] = strtoll(*text, text, 10);
    return numbers;
}

/* What the program reads without having set it then holds this byte, and not zeros by luck. */
__attribute__((noinline)) static void fill_stack(int byte) {
    char stack[STACK_BYTES];
    memset(stack, byte, sizeof stack);
    __asm__ volatile("" : : "r"(stack) : "memory");
}

static void note_unread(void) {
    char next;
    if (scanf(" %c", &next) == 1) fputs("[\"unread\"]\n", events);
}

__attribute__((constructor(101))) static void start(void) {
    char *text = getenv("ENUMPLUS_RUN");
    events = fopen("events", "wb");
    if (!text || !events) exit(EXIT_FAILURE);
    watching = (int)strtol(text, &text, 10);
    sites = (int)strtol(text, &text, 10);
    edit = (int)strtol(text, &text, 10);
    enumplus_reach = (int)strtol(text, &text, 10);
    room_left = strtoll(text, &text, 10);
    slots = read_numbers(&text, &slot_count);
    items = read_numbers(&text, &item_count);
    atexit(note_unread);
    fill_stack(fill = (int)strtol(text, &text, 10));
}

long long enumplus_number(int slot) { return slots[slot]; }

int enumplus_length(int room) { return item_count > room ? item_count : room; }

void *enumplus_list(int member_size, int room) {
    void *list = calloc((size_t)enumplus_length(room), (size_t)member_size);
    for (int i = 0; i < item_count; i++) {
        if (member_size == 1) ((int8_t *)list)[i] = (int8_t)items[i];
        if (member_size == 2) ((int16_t *)list)[i] = (int16_t)items[i];
        if (member_size == 4) ((int32_t *)list)[i] = (int32_t)items[i];
        if (member_size == 8) ((int64_t *)list)[i] = items[i];
    }
    return list;
}

void *enumplus_blank(int member_size, int byte) {
    size_t size = (size_t)enumplus_reach * (size_t)member_size;
    return memset(malloc(size), byte, size);
}

void enumplus_unset(void *array, unsigned long size) { memset(array, fill, size); }

/* Nearly every loop asks this, so it also ends the endless loops that edits make. */
int enumplus_edited(int number) {
    static long asks;
    if (++asks > MOST_ASKS) {
        fputs("[\"endless\"]\n", events);
        fflush(events);
        _Exit(EXIT_FAILURE);
    }
    return number == edit;
}

void enumplus_write(const char *json) {
    size_t more = strlen(json);
    if (length + more >= capacity && !(line = realloc(line, capacity = 2 * (length + more) + 1))) abort();
    memcpy(line + length, json, more + 1);
    length += more;
}

void enumplus_write_number(long long number, int is_truth) {
    char digits[24];
    snprintf(digits, sizeof digits, "%lld", number);
    enumplus_write(!is_truth ? digits : number ? "true" : "false");
}

void enumplus_write_text(const char *text) {
    enumplus_write("\"");
    for (; *text; text++) {
        char escaped[8] = {*text};
        if ((unsigned char)*text < ' ' || *text == '"' || *text == '\\')
            snprintf(escaped, sizeof escaped, "\\u%04x", (unsigned char)*text);
        enumplus_write(escaped);
    }
    enumplus_write("\"");
}

void enumplus_holder(const void *holder) {
    enumplus_write(",");
    enumplus_write_number((long long)(uintptr_t)holder, 0);
}

static void write_row(const char *cells, long columns, int size, int is_truth) {
    enumplus_write("[");
    for (long i = 0; i < columns && i < enumplus_reach; i++) {
        const void *cell = cells + i * size;
        if (i) enumplus_write(",");
        enumplus_write_number(size == 1   ? *(const int8_t *)cell
                              : size == 2 ? *(const int16_t *)cell
                              : size == 4 ? *(const int32_t *)cell
                                          : *(const int64_t *)cell,
                              is_truth);
    }
    enumplus_write("]");
}

void enumplus_block(const void *cells, long rows, long columns, int size, int is_truth) {
    enumplus_write(rows ? ",[" : ",");
    for (long row = 0; row == 0 || (row < rows && row < enumplus_reach); row++) {
        if (row) enumplus_write(",");
        write_row((const char *)cells + row * columns * size, columns, size, is_truth);
    }
    if (rows) enumplus_write("]");
}

int enumplus_begin(int probe) {
    if (!watching && probe >= sites) return 0;
    for (int i = 0; i < waiting_count; i++) fprintf(events, "[%d]\n", waiting[i]);
    waiting_count = idle_turns = 0;
    length = 0;
    enumplus_write("[");
    enumplus_write_number(probe, 0);
    return 1;
}

void enumplus_begin_result(void) {
    length = 0;
    enumplus_write("[\"result\"");
}

void enumplus_end(void) {
    fprintf(events, "%s]\n", line);
    if (watching && (room_left -= (long long)length + 2) < 0) {
        fputs("[\"cut\"]\n", events);
        watching = 0;
    }
    fflush(events);
}

void enumplus_push(int place, long long index) {
    struct key *key = &keys[key_count++ % MOST_KEYS];
    key->place = place;
    key->index = index;
    key->entry[0] = '\0';
}

int enumplus_begin_entry(void) {
    length = 0;
    return watching;
}

void enumplus_push_entry(int place) {
    enumplus_push(place, 0);
    char *entry = keys[(key_count - 1) % MOST_KEYS].entry;
    strcpy(entry, length < sizeof keys->entry ? line : "null");
}

/* A blank cell that is far beyond the input is left out: tables are often much too large. */
int enumplus_begin_cell(int probe, int count, const void *holder, int is_blank) {
    unsigned first = key_count -= (unsigned)count, last = first + (unsigned)count;
    for (unsigned i = first; i != last; i++)
        if (is_blank && keys[i % MOST_KEYS].index >= enumplus_reach) return 0;
    if (!enumplus_begin(probe)) return 0;
    enumplus_holder(holder);
    enumplus_write(",[");
    for (int place = 0, written = 0; place < count; place++)
        for (unsigned i = first; i != last; i++) {
            const struct key *key = &keys[i % MOST_KEYS];
            if (key->place != place) continue;
            if (written++) enumplus_write(",");
            if (key->entry[0]) enumplus_write(key->entry);
            else enumplus_write_number(key->index, 0);
        }
    enumplus_write("]");
    return 1;
}

int enumplus_mark(int probe) {
    if (enumplus_begin(probe)) {
        if (enumplus_flush) enumplus_flush();
        fflush(stdout);
        enumplus_write(",");
        enumplus_write_number(lseek(STDOUT_FILENO, 0, SEEK_CUR), 0);
        enumplus_end();
    }
    return probe;
}

/* After many turns in which nothing was seen, only each loop's last turn is kept. */
void enumplus_turn(int probe) {
    int idle = idle_turns, kept = 0;
    if (!watching) return;
    if (idle < enumplus_reach) {
        enumplus_begin(probe);
        enumplus_end();
        idle_turns = idle + 1;
        return;
    }
    for (int i = 0; i < waiting_count; i++)
        if (waiting[i] != probe) waiting[kept++] = waiting[i];
    if (kept < MOST_LOOPS) waiting[kept++] = probe;
    waiting_count = kept;
}

/* A recursion that does not end would write far more than anyone reads. */
char enumplus_descend(void) {
    if (++depth > MOST_DEPTH) room_left = 0;
    return 0;
}

void enumplus_leave(char *frame) {
    (void)frame;
    depth--;
    if (watching) fputs("[\"leave\"]\n", events), fflush(events);
}
