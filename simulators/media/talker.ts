import type { Timer } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import { FRAME_TIME, TICKS_A_MILLISECOND } from '../../protocol/rtp/amr-wb.js';
import type { RtpPacket } from '../../protocol/rtp/packet.js';

const FRAMES_A_BURST = 5;
/** Someone who holds the floor sends a frame this often, which keeps T1 from expiring and the trace short. */
const HOLDING_INTERVAL = 250;
const LONGEST_HOLD = 10 * 60_000;

export type SpeechFrame = Omit<RtpPacket, 'payloadType' | 'ssrc'>;

/** The speech of one actor. Each frame has random content, by which a listener knows it. */
export class Talker {
  /** The payloads of the latest burst. */
  lastBurst: Buffer[] = [];
  private lastFrameTime = -Infinity;
  private sequenceNumber: number;
  private timer?: Timer;
  private endBurst?: () => void;

  constructor(
    private readonly environment: Environment,
    private readonly send: (frame: SpeechFrame) => void,
  ) {
    this.sequenceNumber = environment.random.uint32() & 0x7fff;
  }

  /** Sends a burst, and resolves with its last frame. With `holds`, single frames follow until `stop`. */
  talk(holds: boolean): Promise<void> {
    this.stop();
    const { clock } = this.environment;
    const burst: Buffer[] = (this.lastBurst = []);
    const end = clock.now() + LONGEST_HOLD;
    return new Promise((resolve) => {
      const next = (): void => {
        const payload = this.speak();
        if (burst.length < FRAMES_A_BURST) burst.push(payload);
        if (burst.length < FRAMES_A_BURST) return void (this.timer = clock.setTimer(FRAME_TIME, next));
        this.timer = holds && clock.now() < end ? clock.setTimer(HOLDING_INTERVAL, next) : undefined;
        resolve();
      };
      this.endBurst = resolve;
      next();
    });
  }

  get isTalking(): boolean {
    return this.timer !== undefined;
  }

  /** How long until the last frame is surely ahead of a floor control message, which takes another path. */
  get timeToDrain(): number {
    return Math.max(0, this.lastFrameTime + 2 * FRAME_TIME - this.environment.clock.now());
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
    this.endBurst?.();
  }

  private speak(): Buffer {
    const { clock, random } = this.environment;
    const now = clock.now();
    // RFC 4867 4.3: no mode request, and one good frame of 253 bits (12.65 kbit/s).
    const payload = random.bytes(33);
    payload.writeUInt16BE(0xf140 | (payload.readUInt8(1) & 0x3f), 0);
    payload.writeUInt8(payload.readUInt8(32) & 0xfe, 32);
    this.send({
      marker: now - this.lastFrameTime > 2 * FRAME_TIME,
      sequenceNumber: this.sequenceNumber++,
      timestamp: (Math.round(now / FRAME_TIME) * FRAME_TIME * TICKS_A_MILLISECOND) % 2 ** 32,
      payload,
    });
    this.lastFrameTime = now;
    return payload;
  }
}
