// What Word and Google Docs put on the clipboard for one document: a heading, a sentence with a bold word and a link,
// a nested list, and markup that rich text has no place for.

const wordItem = (level: number, bullet: string, text: string) => `
<p class=MsoListParagraphCxSpMiddle style='margin-left:${level * 36}.0pt;mso-add-space:auto;text-indent:-18.0pt;mso-list:l0 level${level} lfo1'><![if !supportLists]><span
lang=EN-GB style='font-family:Symbol;mso-fareast-font-family:Symbol'><span style='mso-list:Ignore'>${bullet}<span
style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;&nbsp;&nbsp;&nbsp; </span></span></span><![endif]><span lang=EN-GB>${text}<o:p></o:p></span></p>`;

export const fromWord = `<html xmlns:o="urn:schemas-microsoft-com:office:office" xmlns:w="urn:schemas-microsoft-com:office:word">
<head><meta name=Generator content="Microsoft Word 15">
<!--[if gte mso 9]><xml><w:WordDocument><w:View>Normal</w:View><w:Zoom>0</w:Zoom></w:WordDocument></xml><![endif]-->
<style><!--
p.MsoNormal {margin:0cm; font-size:12.0pt; font-family:"Aptos",sans-serif;}
@list l0:level1 {mso-level-number-format:bullet; mso-level-text:\\F0B7; font-family:Symbol;}
@list l0:level2 {mso-level-number-format:bullet; mso-level-text:o; font-family:"Courier New";}
--></style></head>
<body lang=EN-GB style='tab-interval:36.0pt;word-wrap:break-word'><!--StartFragment-->
<h2><a name="_Toc1"><span lang=EN-GB>Packing list<o:p></o:p></span></a></h2>
<p class=MsoNormal><span lang=EN-GB>Bring <b style='mso-bidi-font-weight:normal'>warm</b> clothes and
read <a href="https://example.com/guide">the <span class=SpellE>guide</span></a>.<o:p></o:p></span></p>
${wordItem(1, '·', 'Tent')}${wordItem(2, 'o', 'Pegs')}${wordItem(1, '·', 'Stove')}
<p class=MsoNormal><span lang=EN-GB style='font-variant:small-caps;background:yellow;mso-highlight:yellow'>Leave at <st1:time
Hour="6">dawn</st1:time><o:p></o:p></span></p>
<!--EndFragment--></body></html>`;

const run = (text: string, style = 'font-weight:400;text-decoration:none;') =>
  `<span style="font-size:11pt;font-family:Arial,sans-serif;color:#000000;background-color:transparent;font-style:normal;font-variant:normal;${style}vertical-align:baseline;white-space:pre;white-space:pre-wrap;">${text}</span>`;

const docsItem = (level: number, text: string) =>
  `<li dir="ltr" style="list-style-type:disc;font-weight:400;white-space:pre;" aria-level="${level}"><p dir="ltr" style="line-height:1.38;margin-top:0pt;" role="presentation">${run(text)}</p></li>`;

export const fromGoogleDocs = [
  '<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-5f0c2a1e-7fff-3b9d-41c6-0d8e7a62b913">',
  `<h2 dir="ltr" style="line-height:1.38;margin-top:18pt;">${run('Packing list')}</h2>`,
  `<p dir="ltr" style="line-height:1.38;">${run('Bring ')}${run('warm', 'font-weight:700;')}${run(' clothes and read ')}`,
  `<a href="https://example.com/guide" style="text-decoration:none;">${run('the guide', 'font-weight:400;text-decoration:underline;')}</a>${run('.')}</p>`,
  `<ul style="margin-top:0;padding-inline-start:48px;">${docsItem(1, 'Tent')}<ul>${docsItem(2, 'Pegs')}</ul>${docsItem(1, 'Stove')}</ul>`,
  `<p dir="ltr">${run('Leave at dawn', 'font-weight:400;font-variant:small-caps;background-color:#ffff00;')}</p>`,
  '</b><br class="Apple-interchange-newline">',
].join('');
