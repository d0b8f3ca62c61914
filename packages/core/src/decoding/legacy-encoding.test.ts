import { expect, test } from 'vitest';
import { decodeText } from './text.js';

test.each([
  ['GBK', '用户', 'd3c3bba7'],
  ['GBK', '获取用户列表', 'bbf1c8a1d3c3bba7c1d0b1ed'],
  ['GBK', '宠物商店', 'b3e8ceefc9ccb5ea'],
  ['GBK', '删除', 'c9beb3fd'],
  [
    'GBK',
    '根据id查询订单详情，返回商品和收货地址。',
    'b8f9bedd6964b2e9d1afb6a9b5a5cfeac7e9a3acb7b5bbd8c9ccc6b7bacdcad5bbf5b5d8d6b7a1a3',
  ],
  ['GBK', '登录 注册', 'b5c7c2bc20d7a2b2e1'],
  ['Shift_JIS', 'ユーザー', '8386815b8355815b'],
  ['Shift_JIS', '注文一覧を取得します', '928d95b688ea979782f08ee693be82b582dc82b7'],
  ['Shift_JIS', '商品', '8fa49569'],
  ['Shift_JIS', '顧客情報', '8cda8b718fee95f1'],
  ['EUC-KR', '사용자', 'bbe7bfebc0da'],
  ['EUC-KR', '주문 목록을 조회합니다', 'c1d6b9ae20b8f1b7cfc0bb20c1b6c8b8c7d5b4cfb4d9'],
  ['EUC-KR', '상품', 'bbf3c7b0'],
  ['Windows-1251', 'Пользователь', 'cfeeebfce7eee2e0f2e5ebfc'],
  ['Windows-1251', 'Список заказов', 'd1efe8f1eeea20e7e0eae0e7eee2'],
  ['Windows-1251', 'товар', 'f2eee2e0f0'],
  ['Windows-1251', 'Получить заказ по id', 'cfeeebf3f7e8f2fc20e7e0eae0e720efee206964'],
  ['Windows-1251', 'ЗАКАЗ', 'c7c0cac0c7'],
  ['Windows-1251', 'Имя', 'c8ecff'],
  ['Windows-1252', 'Größe der Tür', '4772f6df65206465722054fc72'],
  ['Windows-1252', 'informação não é válida', '696e666f726d61e7e36f206ee36f20e92076e16c696461'],
  ['Windows-1252', 'don’t “quote” – ok', '646f6e9274209371756f7465942096206f6b'],
  ['Windows-1252', 'été à Noël', 'e974e920e0204e6feb6c'],
])('%s is detected in "%s", with a warning that names it', (encoding, text, hex) => {
  const bytes = Buffer.concat([Buffer.from('api:\n  - name: "'), Buffer.from(hex, 'hex'), Buffer.from('"\n')]);
  const messages = [];
  const decoded = decodeText(bytes, { name: 'api.yml', report: ({ message }) => messages.push(message) });
  expect(decoded).toBe(`api:\n  - name: "${text}"\n`);
  expect(messages).toEqual([`api.yml is not UTF-8, and was read as ${encoding}.`]);
});
