import { SDP_TYPE } from '../../protocol/sdp/sdp.js';
import { changeNested, nestedOffer, nestedRequests } from '../../simulators/client/nested-requests.js';
import { replaceBody } from './bodies.js';
import type { Field } from './field.js';

/** A field of the requests that a REFER holds in its URIs. `name` is what follows "nested/". */
export function nestedField(name: string, inner: Field): Field {
  return {
    ...inner,
    advise: undefined,
    read: (message) => nestedRequests(message).flatMap((request) => inner.read(request)),
    write(message, value) {
      if (message.cseq.method !== 'REFER') throw new Error(`only a REFER has nested/${name}`);
      const needsOffer = name.startsWith('sdp/') || (name === 'sdp' && value === '');
      changeNested(message, (request) => {
        if (needsOffer && !request.bodyOfType(SDP_TYPE)) replaceBody(request, SDP_TYPE, nestedOffer(message)?.content);
        inner.write(request, value);
      });
    },
  };
}
