// Measures how far the host's resident memory rises while it makes a thumbnail, and while it takes a large upload.
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../tests/browser/support/chromium.mjs';
import { report, upload } from './support.mjs';
import { auth, newDataDirectory, startLogging, startPlatform } from './targets/workload.mjs';

const megabyte = 1024 * 1024;
const simultaneous = 16;
const uploadMegabytes = 1024;

const memoryOf = (pid, name) =>
  Number(new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

/** The kernel's own high-water mark, so that no peak is missed between two samples. */
async function measure(pid, work) {
  writeFileSync(`/proc/${pid}/clear_refs`, '5');
  const before = memoryOf(pid, 'VmRSS');
  const began = performance.now();
  const result = await work();
  return { result, added: Math.round(memoryOf(pid, 'VmHWM') - before), ms: Math.round(performance.now() - began) };
}

/** A real photo, enlarged to 6000 by 4000, with grain so that it compresses as a camera's does. */
async function makePhoto() {
  const source = readFileSync(join(process.env.PLATFORM_SHARED, 'data/exif/Landscape_1.jpg')).toString('base64');
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage();
    const made = await page.evaluate(async (base64) => {
      const image = Object.assign(new Image(), { src: `data:image/jpeg;base64,${base64}` });
      await image.decode();
      const canvas = Object.assign(document.createElement('canvas'), { width: 6000, height: 4000 });
      const context = canvas.getContext('2d');
      context.drawImage(image, 0, 0, canvas.width, canvas.height);
      const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
      for (let index = 0; index < pixels.data.length; index += 4) pixels.data[index + 1] += Math.random() * 24 - 12;
      context.putImageData(pixels, 0, 0);
      return canvas.toDataURL('image/jpeg', 0.95);
    }, source);
    return Buffer.from(made.split(',')[1], 'base64');
  } finally {
    await browser.close();
  }
}

async function thumbnail(dataDirectory, photo, query) {
  // A new process, so that loading libvips counts and no memory that the upload freed is there to be used again.
  const server = await startLogging(dataDirectory, 'Platform.Media');
  const fetchOne = async () => {
    const response = await fetch(new URL(`${photo.url}?${query}`, server.url));
    if (!response.ok) throw new Error(await response.text());
    return Buffer.from(await response.arrayBuffer());
  };

  const { result, added, ms } = await measure(server.pid, () =>
    Promise.all(Array.from({ length: simultaneous }, fetchOne)),
  );

  const made = (await server.takeLog()).filter((line) => line.includes('Made the image')).length;
  const holds = made === 1 && added <= 200 && result.every((answer) => answer.equals(result[0]));
  report(holds, `${simultaneous} requests for ?${query}: made ${made} time(s) in ${ms} ms, adding ${added} MB`);
  await server.stop();
}

async function sendLarge(url) {
  const boundary = randomBytes(12).toString('hex');
  const headers = { ...auth, 'Content-Type': `multipart/form-data; boundary=${boundary}` };
  const sending = request(new URL('/media', url), { method: 'POST', headers });
  const answer = new Promise((resolve, reject) => sending.on('response', resolve).on('error', reject));
  const chunk = randomBytes(megabyte).fill(0, 0, 16);
  await pipeline(function* body() {
    yield `--${boundary}\r\nContent-Disposition: form-data; name="file"; filename="large.bin"\r\n\r\n`;
    for (let sent = 0; sent < uploadMegabytes; sent++) yield chunk;
    yield `\r\n--${boundary}--\r\n`;
  }, sending);
  return json(await answer);
}

const dataDirectory = newDataDirectory();
const bytes = await makePhoto();
const uploading = await startPlatform(dataDirectory);
const stored = await measure(uploading.pid, () => upload(uploading.url, bytes, 'photo.jpg', auth));
const photo = stored.result;
console.log(
  `      The photo is ${photo.width} by ${photo.height}, ${(bytes.length / megabyte).toFixed(1)} MB. Taking it in took ${stored.ms} ms and added ${stored.added} MB`,
);
await uploading.stop();

for (const query of ['w=400', 'w=400&h=400&fit=cover&format=webp', 'w=400&format=avif']) {
  await thumbnail(dataDirectory, photo, query);
}

const server = await startPlatform(dataDirectory, `--Platform:Limits:UploadMegabytes=${uploadMegabytes}`);
const { result, added, ms } = await measure(server.pid, () => sendLarge(server.url));
report(
  result.size === uploadMegabytes * megabyte && added <= 50,
  `An upload of ${result.size} bytes took ${ms} ms, adding ${added} MB`,
);
await server.stop();
