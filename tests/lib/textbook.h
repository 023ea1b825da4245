/* What the references and brute forces share: scanf, and a binary heap. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Ends the program with the input, so a brute force can answer case after case. */
static inline int64_t scan(void) {
    int64_t value = 0;
    if (scanf("%" SCNd64, &value) != 1) exit(0);
    return value;
}

typedef struct {
    int64_t key;
    int32_t item;
} HeapEntry;

static HeapEntry heap[500001]; /* heap[1] has the least key */
static int32_t heap_size;

static inline void heap_push(const int64_t key, const int32_t item) {
    heap_size++;
    int32_t at = heap_size;
    for (; at > 1 && heap[at / 2].key > key; at /= 2) heap[at] = heap[at / 2];
    heap[at] = (HeapEntry){key, item};
}

static inline HeapEntry heap_pop(void) {
    const HeapEntry top = heap[1], last = heap[heap_size];
    heap_size--;
    int32_t at = 1;
    while (2 * at <= heap_size) {
        int32_t child = 2 * at;
        if (child < heap_size && heap[child + 1].key < heap[child].key) child++;
        if (heap[child].key >= last.key) break;
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = last;
    return top;
}
