#include <stdio.h>
#include <stdlib.h>

int main() {
    int n, target, item;
    scanf("%d%d", &n, &target);
    char *made = malloc(target + 1);
    made[0] = 1;
    while (n--) {
        scanf("%d", &item);
        for (int s = target; s >= item; s--)
            if (made[s - item]) made[s] = 1;
    }
    puts(made[target] ? "yes" : "no");
}
