/* For where the compiler has no such header. Programs use it to clear the screen and to wait. */
#define clrscr() ((void)0)
#define getch() 0
#define _getch() 0
