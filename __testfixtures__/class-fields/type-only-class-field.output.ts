class Sack {
  tag: string = 'mail';
  load: number = 3;
}
export class MailSack extends Sack {
  declare tag: string;
  declare load: number;
}
