#include <cstdio>

int path[20], length = 0;

void show() {
    for (int k = 0; k < length; k++) printf("%d ", path[k]);
    printf("\n");
}

void explore(int set[], int size, int from, int remaining) {
    if (remaining == 0) {
        show();
        return;
    }
    for (int i = from; i < size - 1; i++) {
        if (set[i] > remaining) continue;
        path[length++] = set[i];
        explore(set, size, i + 1, remaining - set[i]);
        length--;
    }
}

int main() {
    int set[] = {10, 7, 5, 18, 12, 20, 15};
    int size = 7;
    explore(set, size, 0, 35);
}
