/* Reads f8's answers from their header, and prints each row. */
#include "f8.h"

#include <stdio.h>

static void print(const char *label, const uint8_t *bytes, uint32_t bits) {
    printf(" %s=", label);
    for (uint32_t k = 0; k < (bits + 7) / 8; k++) printf("%02x", bytes[k]);
}

int main(void) {
    for (int row = 0; row < F8_VECTOR_COUNT; row++) {
        const struct f8_vector *vector = &f8_vectors[row];
        print("key", vector->key, 128);
        printf(" count=0x%08lx bearer=0x%02lx direction=%lu length=%lu", (unsigned long)vector->count,
               (unsigned long)vector->bearer, (unsigned long)vector->direction, (unsigned long)vector->length);
        print("data", vector->data, vector->length);
        print("output", vector->output, vector->length);
        printf("\n");
    }
    return 0;
}
