/** Why a MIKEY message or key material cannot be used. The message is one line and holds no key. */
export class MikeyError extends Error {
  override name = 'MikeyError';

  constructor(
    readonly fault: 'syntax' | 'unsupported' | 'unknown KMS' | 'recipient' | 'no key' | 'signature' | 'encapsulation',
    message: string,
  ) {
    super(message);
  }
}
