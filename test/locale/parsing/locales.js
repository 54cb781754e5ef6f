export const LOCALES = `
  af am ar ar-EG ar-MA ar-SA ar-SY as az be bg bn bs ca cs cy da de de-AT de-CH el en-AU en-CA en-GB
  en-IE en-IN en-NZ en-US en-ZA es es-AR es-CL es-MX es-US et eu fa fa-AF fi fil fo fr fr-BE fr-CA
  fr-CH ga gd gl gu ha he hi hr hu hy id ig is it it-CH ja ka kk km kn ko ky lb lo lt lv mk ml mn mr
  ms mt my nb ne nl nl-BE nn or pa pl ps pt-BR pt-PT ro ru si sk sl so sq sr sr-Latn sv sv-FI sw ta
  te tg th tk tr tt uk ur uz vi yo yue zh-CN zh-HK zh-TW zu
`
  .trim()
  .split(/\s+/);

export const CALENDAR_LOCALES = `
  th-u-ca-gregory fa-u-ca-gregory en-u-ca-buddhist en-u-ca-persian de-u-ca-persian en-u-ca-iso8601
  he-u-ca-hebrew en-u-ca-hebrew fr-u-ca-hebrew ja-u-ca-hebrew ar-SA-u-ca-islamic-umalqura
  ar-u-ca-islamic-civil en-u-ca-islamic-umalqura tr-u-ca-islamic-tbla id-u-ca-islamic-civil
  ja-u-ca-japanese en-u-ca-japanese de-u-ca-japanese zh-TW-u-ca-roc en-u-ca-roc hi-u-ca-indian
  en-u-ca-indian am-u-ca-ethiopic en-u-ca-ethiopic en-u-ca-ethioaa ar-EG-u-ca-coptic en-u-ca-coptic
  zh-u-ca-chinese zh-TW-u-ca-chinese en-u-ca-chinese en-u-ca-dangi
  zh-u-nu-hanidec th-u-nu-thai hi-u-nu-deva en-u-nu-mathbold en-u-nu-fullwide
`
  .trim()
  .split(/\s+/);
