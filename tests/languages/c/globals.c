#include <stdio.h>
#define SIZE 5 /* how many weights */
#define GOAL 16

int weights[SIZE] = {2, 9, 5, 7, 11};
int count = sizeof weights / sizeof *weights;
int chosen[SIZE];

void search(int i, int sum) {
    if (sum == GOAL) {
        printf("{ ");
        for (int k = 0; k < i; k++)
            if (chosen[k]) printf("%d ", weights[k]);
        printf("}\n");
        return;
    }
    if (i == count || sum > GOAL) return;
    chosen[i] = 1;
    search(i + 1, sum + weights[i]);
    chosen[i] = 0;
    search(i + 1, sum);
}

main() {
    search(0, 0);
}
