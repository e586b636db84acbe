/* Programs use this header to clear the screen and to wait for a key. Most compilers lack it. */
#define clrscr() ((void)0)
#define getch() 0
#define _getch() 0
