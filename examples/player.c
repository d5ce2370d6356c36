/*
 * Shows the captions of a plan, and pulses only the dots that change. To try it on a computer:
 *
 *     caption plan shop --loop -o shop.h
 *     cc -std=c99 -I. player.c -o player && ./player
 *
 * For your own sign, replace pulse(), give rest() a timer, and clear the sign at power-on. If your header has
 * another name, put that in place of "shop" and "SHOP". On an Arduino, put both files beside a sketch like this:
 *
 *     #include "shop.h"
 *     extern "C" int show_caption(int caption, int shown);
 *     int shown = -1;
 *     void setup() {}
 *     void loop() {
 *         for (int caption = 0; caption < SHOP_CAPTIONS; caption++) shown = show_caption(caption, shown);
 *     }
 */

/* The board's own PROGMEM and pgm_read_byte must be defined before the header is read. */
#if defined(ARDUINO)
#include <Arduino.h>
#elif !defined(__AVR__)
#include <stdio.h>
#endif
#include "shop.h"

#ifndef pgm_read_byte
#define pgm_read_byte(address) (*(address))
#endif
#ifndef pgm_read_word
#define pgm_read_word(address) (*(address))
#endif
#ifndef SHOP_MILLISECONDS
#define SHOP_MILLISECONDS 5000
#endif

/* Turns one dot to its lit or its dark face. */
static void pulse(int row, int column, int lit) {
#if defined(ARDUINO) || defined(__AVR__)
	/* This only stands in for the code that drives your coils. It touches no pin, so it suits any board. */
	volatile int coil;
	coil = row;
	coil = column;
	coil = lit;
	(void)coil;
#else
	printf("%d %d %s\n", row, column, lit ? "on" : "off");
#endif
}

/* Leaves a frame up for its time. Without Arduino, put your own timer here. */
static void rest(void) {
#ifdef ARDUINO
	delay(SHOP_MILLISECONDS);
#endif
}

enum { BLANK = -1 };

static int is_lit(int frame, int row, int column) {
	if (frame == BLANK) return 0;
	uint8_t dots = pgm_read_byte(&shop_frames[frame][row * SHOP_ROW_BYTES + column / 8]);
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

/*
 * Shows each page of a caption, counted from 0. A number that has no caption changes nothing.
 * `shown` is the frame on the sign, or -1 if the sign is blank. Returns the frame that is left on it.
 */
#ifdef __cplusplus
extern "C"
#endif
int show_caption(int caption, int shown) {
	if (caption < 0 || caption >= SHOP_CAPTIONS) return shown;
	int end = pgm_read_word(&shop_first_frame[caption + 1]);
	for (int frame = pgm_read_word(&shop_first_frame[caption]); frame < end; frame++) {
		change(shown, frame);
		shown = frame;
		rest();
	}
	return shown;
}

/* In a sketch, a main of ours would replace the one that calls setup() and loop(). */
#ifndef ARDUINO
/* This is one pass, from where the plan starts: the last frame if it loops, and otherwise a blank sign. */
int main(void) {
	int shown = SHOP_LOOPS ? SHOP_FRAMES - 1 : BLANK;
	for (int caption = 0; caption < SHOP_CAPTIONS; caption++) shown = show_caption(caption, shown);
	return 0;
}
#endif
