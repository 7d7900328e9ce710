import type { FormStore } from '@platform-cms/core';
import { isImage } from '../fileFacts';
import { iconOfFile } from '../kinds';
import { fileAddress, type MediaFile } from '../mediaApi';
import { FocalPointEditor, previewPixels } from './FocalPointEditor';
import classes from './preview.module.css';

/** The file itself. An SVG is only ever drawn as an image, in which no script runs. */
export function FilePreview({ file, form }: { file: MediaFile | null | undefined; form: FormStore }) {
  const [x, y] = [form.root.find('focalX'), form.root.find('focalY')];
  const isCroppable = file?.width && file.height && isImage(file) && file.contentType !== 'image/svg+xml';
  if (isCroppable && x && y) return <FocalPointEditor file={file} x={x} y={y} />;
  return <div className={classes.stage}>{file && <Content file={file} />}</div>;
}

function Content({ file }: { file: MediaFile }) {
  if (isImage(file))
    return <img src={fileAddress(file, previewPixels)} alt={file.alt ?? file.name} className={classes.whole} />;
  const player = { src: fileAddress(file), controls: true, preload: 'metadata', 'aria-label': file.name };
  if (file.contentType.startsWith('video/')) return <video {...player} className={classes.whole} />;
  if (file.contentType.startsWith('audio/')) return <audio {...player} />;
  const Icon = iconOfFile(file.contentType);
  return <Icon size={64} aria-hidden />;
}
