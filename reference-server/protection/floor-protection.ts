import { Srtcp } from '../../protocol/security/srtcp.js';
import { masterKey } from '../../protocol/security/srtp-keys.js';
import { SrtpError } from '../../protocol/security/srtp-stream.js';
import type { Xpk } from '../../protocol/security/xpk.js';

/** TS 24.380 13.3: SRTCP on one leg. What cannot be protected or unprotected is dropped. */
export class FloorProtection {
  private readonly receiver = new Srtcp();

  constructor(
    /** The key to send with comes first. */
    private readonly keys: () => readonly Xpk[],
    /** Legs whose SSRC and key may be the same must share it, or they would repeat an IV. */
    private readonly sender = new Srtcp(),
  ) {}

  protect(packet: Buffer): Buffer | undefined {
    const [xpk] = this.keys();
    return xpk && unlessFaulty(() => this.sender.protect(packet, masterKey(xpk)));
  }

  unprotect(packet: Buffer): Buffer | undefined {
    const masters = this.keys().map((xpk) => masterKey(xpk));
    return unlessFaulty(() => this.receiver.unprotect(packet, masters));
  }
}

function unlessFaulty(work: () => Buffer): Buffer | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SrtpError) return undefined;
    throw error;
  }
}
