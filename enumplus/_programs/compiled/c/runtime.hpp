// The probes of C++, which take a value of any type and hand it on unchanged.
#include <type_traits>
#include <utility>

#ifdef ENUMPLUS_STREAMS
#include <iostream>
static const bool enumplus_flushes __attribute__((unused)) = (enumplus_flush = [] { std::cout.flush(); });
#endif

namespace enumplus {

// How much of a container is written: a short flat one, the corner that the input can reach, or all.
enum Extent { brief, table, full };

// Of the overloads that fit a type, the one of the highest rank is chosen.
template <int n> struct Rank : Rank<n - 1> {};
template <> struct Rank<0> {};

template <class T> void put(const T &value, Extent extent);

template <class T> void summary(const char *kind, const T &container) {
    enumplus_write("{\"kind\":");
    enumplus_write_text(kind);
    enumplus_write(",\"size\":");
    enumplus_write_number(static_cast<long long>(container.size()), 0);
    enumplus_write("}");
}

template <class T> void members(const T &container, Extent extent, long long most) {
    long long count = 0;
    enumplus_write("[");
    for (const auto &member : container) {
        if (count == most) break;
        if (count++) enumplus_write(",");
        put(member, extent);
    }
    enumplus_write("]");
}

template <class T, class = typename std::enable_if<std::is_integral<T>::value>::type>
void put(const T &number, Extent, Rank<8>) {
    enumplus_write_number(static_cast<long long>(number), std::is_same<T, bool>::value);
}

template <class T> auto put(const T &text, Extent, Rank<7>) -> decltype(text.c_str(), void()) {
    enumplus_write_text(text.c_str());
}

template <class T> auto put(const T &pair, Extent extent, Rank<6>) -> decltype(pair.second, void()) {
    enumplus_write("[");
    put(pair.first, extent);
    enumplus_write(",");
    put(pair.second, extent);
    enumplus_write("]");
}

template <class T> auto put(const T &bits, Extent, Rank<5>) -> decltype(bits.test(0), void()) {
    const auto reach = static_cast<decltype(bits.size())>(enumplus_reach);
    enumplus_write("{\"bits\":\"0");
    for (auto bit = bits.size() < reach ? bits.size() : reach; bit--;) enumplus_write(bits[bit] ? "1" : "0");
    enumplus_write("\"}");
}

template <class T, class = typename T::mapped_type> void put(const T &map, Extent extent, Rank<4>) {
    if (extent != table) return summary("map", map);
    enumplus_write("{\"map\":");
    members(map, extent, -1);
    enumplus_write("}");
}

template <class T, class = typename T::key_type> void put(const T &set, Extent extent, Rank<3>) {
    if (extent == brief) return summary("set", set);
    enumplus_write("{\"set\":");
    members(set, extent, -1);
    enumplus_write("}");
}

template <class T> auto put(const T &list, Extent extent, Rank<2>) -> decltype(list.begin(), list.size(), void()) {
    const bool is_flat = std::is_integral<typename T::value_type>::value;
    if (extent == brief && (!is_flat || list.size() > 256)) return summary("vector", list);
    members(list, extent, extent == table ? enumplus_reach : -1);
}

// What `vector<bool>` and `bitset` give for one of their bits.
template <class T> auto put(const T &bit, Extent, Rank<1>) -> decltype(std::declval<T &>().flip(), void()) {
    enumplus_write_number(static_cast<bool>(bit), 1);
}

template <class T> void put(const T &, Extent, Rank<0>) { enumplus_write("{\"kind\":\"object\"}"); }

template <class T> void put(const T &value, Extent extent) { put(value, extent, Rank<8>()); }

template <class T> void add(const T &value, Extent extent) {
    enumplus_write(",");
    put(value, extent);
}

template <class T> auto is_blank(const T &cell, Rank<1>) -> decltype(static_cast<long long>(cell) <= 0) {
    return static_cast<long long>(cell) <= 0;
}
template <class T> bool is_blank(const T &, Rank<0>) { return false; }

// A list of the input, where an array stood that a range-based `for` goes through.
template <class T> struct Span {
    T *first, *last;
    T *begin() const { return first; }
    T *end() const { return last; }
};

}  // namespace enumplus

#define enumplus_is_truth(x) std::is_same<typename std::decay<decltype(x)>::type, bool>::value

template <class T> enumplus::Span<T> enumplus_span(T *first, int length) { return {first, first + length}; }

inline const long long *enumplus_first() {
    static const void *items = enumplus_list(sizeof(long long), 0);
    return static_cast<const long long *>(items);
}
inline const long long *enumplus_last() { return enumplus_first() + enumplus_length(0); }

template <class T> void enumplus_brief(const T &value) { enumplus::add(value, enumplus::brief); }
template <class T> void enumplus_table(const T &value) { enumplus::add(value, enumplus::table); }

template <class T> T enumplus_key(int place, T index) {
    enumplus_push(place, static_cast<long long>(index));
    return index;
}

template <class T> T enumplus_entry(int place, T key) {
    if (enumplus_begin_entry()) enumplus::put(key, enumplus::full), enumplus_push_entry(place);
    return key;
}

template <class T> T enumplus_cell(int probe, int keys, const void *holder, T &&cell) {
    if (enumplus_begin_cell(probe, keys, holder, enumplus::is_blank(cell, enumplus::Rank<1>())))
        enumplus_table(cell), enumplus_end();
    return std::forward<T>(cell);
}

template <class T> T enumplus_value(int probe, T &&value) {
    if (enumplus_begin(probe)) enumplus::add(value, enumplus::full), enumplus_end();
    return std::forward<T>(value);
}

template <class T> void enumplus_result(const T &value) {
    enumplus_begin_result();
    enumplus::add(value, enumplus::full);
    enumplus_end();
}
