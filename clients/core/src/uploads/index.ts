export { accepts } from './accepts';
export { type Attachment, type AttachmentPost, type Attachments, attachmentsOf } from './attachments';
export { type UploadOptions, upload } from './upload';
export { createUploadQueue, type Sender, type Upload, type UploadQueue, type UploadQueueOptions } from './uploadQueue';
