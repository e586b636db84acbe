/* What a C or C++ program is compiled with. It includes no header of the C library, so that it
 * takes no name away from the program. Macros avoid the word `int`, which programs redefine. */
#ifndef ENUMPLUS_RUNTIME_H
#define ENUMPLUS_RUNTIME_H

#ifdef __cplusplus
extern "C" {
#endif

/* The run's input. A list is on the heap and no longer than it must be, so its ends are checked. */
long long enumplus_number(int slot);
int enumplus_length(int room);
void *enumplus_list(int member_size, int room);
void *enumplus_blank(int member_size, int byte);
void enumplus_unset(void *array, unsigned long size);
int enumplus_edited(int edit);

/* An event is a line of JSON: a probe's number, and its values. */
extern int enumplus_reach;
extern void (*enumplus_flush)(void);
int enumplus_begin(int probe);
int enumplus_begin_cell(int probe, int keys, const void *holder, int is_blank);
void enumplus_begin_result(void);
void enumplus_end(void);
void enumplus_write(const char *json);
void enumplus_write_number(long long number, int is_truth);
void enumplus_write_text(const char *text);
void enumplus_holder(const void *holder);
void enumplus_block(const void *cells, long rows, long columns, int size, int is_truth);

/* An index waits on a stack until its cell has been read or written. */
void enumplus_push(int place, long long index);
int enumplus_begin_entry(void);
void enumplus_push_entry(int place);

int enumplus_mark(int probe);
void enumplus_turn(int probe);
char enumplus_descend(void);
void enumplus_leave(char *frame);

#ifdef __cplusplus
}
#endif

#define enumplus_frame char enumplus_left __attribute__((cleanup(enumplus_leave), unused)) = enumplus_descend()
#define enumplus_row(a) enumplus_block(a, 0, sizeof(a) / sizeof *(a), sizeof *(a), enumplus_is_truth(*(a)))
#define enumplus_rows(a) \
    enumplus_block(a, sizeof(a) / sizeof *(a), sizeof *(a) / sizeof **(a), sizeof **(a), enumplus_is_truth(**(a)))

#ifdef __cplusplus
#include "runtime.hpp"
#else

#define enumplus_is_truth(x) _Generic((x), _Bool: 1, default: 0)
#define enumplus_table(x) (enumplus_write(","), enumplus_write_number((long long)(x), enumplus_is_truth(x)))
#define enumplus_brief(x) enumplus_table(x)

#define enumplus_key(place, ...) \
    __extension__({ long long enumplus_index = (__VA_ARGS__); enumplus_push(place, enumplus_index); enumplus_index; })

#define enumplus_noted(name, begun, ...) \
    __extension__({ \
        __auto_type name = (__VA_ARGS__); \
        if (begun) enumplus_table(name), enumplus_end(); \
        name; \
    })
#define enumplus_value(probe, ...) enumplus_noted(enumplus_##probe, enumplus_begin(probe), __VA_ARGS__)
#define enumplus_result(...) enumplus_noted(enumplus_answer, (enumplus_begin_result(), 1), __VA_ARGS__)
#define enumplus_cell(probe, keys, holder, ...) \
    enumplus_noted(enumplus_##probe, \
                   enumplus_begin_cell(probe, keys, holder, (long long)enumplus_##probe <= 0), __VA_ARGS__)

#endif
#endif
