import { crc32, deflateSync } from 'node:zlib';

const WIDTH = 640;
const HEIGHT = 320;

/** A PNG chunk is its length, its type, its data and a checksum. */
function chunk(type: string, data: Buffer): Buffer {
  const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length, 0);
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
  return framed;
}

/** A PNG of radio waves, drawn here so that the demo ships no binary file. */
export function drawWaves(): Buffer {
  const rowLength = WIDTH * 3 + 1;
  const pixels = Buffer.alloc(rowLength * HEIGHT);
  for (let y = 0; y < HEIGHT; y += 1) {
    for (let x = 0; x < WIDTH; x += 1) {
      const ring = Math.floor(Math.hypot(x - 110, y - 250) / 56);
      pixels.set([240 - ring * 17, Math.max(0, 110 - ring * 22), 170 - ring * 10], y * rowLength + x * 3 + 1);
    }
  }
  // Width and height, then 8 bits for each of red, green and blue.
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(WIDTH, 0);
  header.writeUInt32BE(HEIGHT, 4);
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(pixels)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
