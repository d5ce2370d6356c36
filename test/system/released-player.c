/*
 * Plays a plan, and pulses only the dots that change. To try it on a computer:
 *
 *     caption plan shop --loop -o shop.h
 *     cc -std=c99 -I. player.c -o player && ./player
 *
 * For your own sign, replace pulse(). The sign must start as the plan does: on the last
 * frame if the plan loops, and otherwise blank.
 */
#include "shop.h"

#ifdef __AVR__
#include <avr/io.h>
#else
#include <stdio.h>
#define pgm_read_byte(address) (*(address))
#endif

/* Turns one dot to its lit or its dark face. */
static void pulse(int row, int column, int lit) {
#ifdef __AVR__
	/* This only stands in for the code that drives your coils. */
	PORTB = (uint8_t)(row << 1 | lit);
	PORTD = (uint8_t)column;
#else
	printf("%d %d %s\n", row, column, lit ? "on" : "off");
#endif
}

enum { BLANK = -1, ROW_BYTES = (SHOP_WIDTH + 7) / 8 };

static int is_lit(int frame, int row, int column) {
	if (frame == BLANK) return 0;
	uint8_t dots = pgm_read_byte(&shop_frames[frame][row * ROW_BYTES + column / 8]);
	return (dots >> (7 - column % 8)) & 1;
}

/* The two frames are compared where they are stored, so no copy of the sign is kept in RAM. */
static void change(int before, int after) {
	for (int column = 0; column < SHOP_WIDTH; column++) {
		for (int row = 0; row < SHOP_HEIGHT; row++) {
			int lit = is_lit(after, row, column);
			if (lit != is_lit(before, row, column)) pulse(row, column, lit);
		}
	}
}

/* This is one pass. A real sign sleeps after each change, and repeats a plan that loops. */
int main(void) {
	int shown = SHOP_LOOPS ? SHOP_FRAMES - 1 : BLANK;
	for (int frame = 0; frame < SHOP_FRAMES; frame++) {
		change(shown, frame);
		shown = frame;
	}
	return 0;
}
