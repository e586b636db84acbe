#include <cstdio>

// Größte Summe bis zur Grenze
class Packer {
    int best[200];

public:
    int largest(const int *sizes, int count, int limit) {
        for (int s = 0; s <= limit; s++) best[s] = 0;
        auto larger = [](int a, int b) { return a > b ? a : b; };
        for (int i = 0; i < count; i++)
            for (int s = limit; s >= sizes[i]; s--)
                best[s] = larger(best[s], best[s - sizes[i]] + sizes[i]);
        return best[limit];
    }
};

int main() {
    int sizes[] = {8, 3, 14, 6};
    Packer packer;
    printf("Best: %d\n", packer.largest(sizes, 4, 19));
}
