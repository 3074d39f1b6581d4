import { buildGroupDocument, GROUP_DOCUMENT_TYPE, type GroupDocument } from '../../protocol/xml/group-document.js';
import { groupDocumentPath } from '../../protocol/xml/xcap-paths.js';
import { DocumentServer, type Fault } from '../xcap/document-server.js';

/** The group management server (TS 24.481). */
export class Gms extends DocumentServer {
  put(group: GroupDocument): Promise<void> {
    return this.store(groupDocumentPath(group.id), GROUP_DOCUMENT_TYPE, group, buildGroupDocument);
  }

  /** Also ends any fault. */
  delete(groupId: string): Promise<void> {
    return this.discard(groupDocumentPath(groupId));
  }

  misbehave(groupId: string, fault: Fault): void {
    this.setFault(groupDocumentPath(groupId), fault);
  }
}
