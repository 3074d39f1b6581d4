/** Milliseconds of speech in one frame. */
export const FRAME_TIME = 20;
/** AMR-WB has a clock of 16 kHz. */
export const TICKS_A_MILLISECOND = 16;
