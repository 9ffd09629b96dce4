// The key with which the relay signs its pushes (VAPID). Its public half follows from the private one.
import { createECDH } from 'node:crypto';
import { AppError } from '@hftl/shared/protocol/errors';
import { generateVAPIDKeys, type VapidKeys } from 'web-push';

export const makePushKey = (): string => generateVAPIDKeys().privateKey;

export function publicKeyOf(privateKey: string): string {
  const curve = createECDH('prime256v1');
  curve.setPrivateKey(privateKey, 'base64url');
  return curve.getPublicKey('base64url');
}

export function toKeyPair(privateKey: string): VapidKeys {
  if (!/^[\w-]{43}$/.test(privateKey))
    throw new AppError('bad-request', '--push-key takes the 43 characters that "hftl-app init" has written.');
  return { publicKey: publicKeyOf(privateKey), privateKey };
}
