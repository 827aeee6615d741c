import { boardWith, SETUP } from "./bench/measure";
(async()=>{const b=await boardWith({},undefined,SETUP); 
for (const c of ['var n=1','(function(){lcd.drawPage(() => n & 1 ? 1 : 2)})()','lcd.drawPage(() => lcd.blinkIcon("battery1", 5000))','lcd.drawPage(() => lcd.scroll("HELLO"))','lcd.drawPage(() => lcd.blinkIcon("battery1", 5000))','n=2;(() => n & 1 ? lcd.blinkIcon("battery1", 5000) : lcd.scroll("HELLO"))()','(function(){lcd.drawPage(() => n & 1 ? lcd.blinkIcon("battery1", 5000) : lcd.scroll("HELLO"))})()']) {b.type(c+"\n");b.advance(400);console.log(b.takeOutput().slice(-400))}
})()
