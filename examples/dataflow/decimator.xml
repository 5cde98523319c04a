<?xml version="1.0"?>
<!-- A cyclo-static graph: every fourth sample is dropped, and credits bound the samples under way. -->
<sdf3 type='csdf' version='1.0'>
  <applicationGraph name='decimator'>
    <csdf name='decimator' type='decimator'>
      <actor name='drop' type='a'>
        <port type='out' name='kept' rate='3*1,0'/>
        <port type='in' name='credit' rate='4*1'/>
        <port type='in' name='selfIn' rate='1,1,1,1'/>
        <port type='out' name='selfOut' rate='1,1,1,1'/>
      </actor>
      <actor name='scale' type='a'>
        <port type='in' name='in' rate='1'/>
        <port type='out' name='out' rate='1'/>
      </actor>
      <actor name='pack' type='a'>
        <port type='in' name='in' rate='2, 1'/>
        <port type='out' name='credit' rate='4, 0'/>
      </actor>
      <channel name='kept' srcActor='drop' srcPort='kept' dstActor='scale' dstPort='in' size='1' initialTokens='0'/>
      <channel name='scaled' srcActor='scale' srcPort='out' dstActor='pack' dstPort='in' size='1' initialTokens='0'/>
      <channel name='credits' srcActor='pack' srcPort='credit' dstActor='drop' dstPort='credit' size='1' initialTokens='8'/>
      <channel name='lanes' srcActor='drop' srcPort='selfOut' dstActor='drop' dstPort='selfIn' size='1' initialTokens='2'/>
    </csdf>
    <csdfProperties>
      <actorProperties actor='drop'>
        <processor type='cluster' default='true'><executionTime time='3*4,9'/></processor>
      </actorProperties>
      <actorProperties actor='scale'>
        <processor type='cluster' default='true'><executionTime time='10'/></processor>
      </actorProperties>
      <actorProperties actor='pack'>
        <processor type='cluster' default='true'><executionTime time='5,2'/></processor>
      </actorProperties>
    </csdfProperties>
  </applicationGraph>
</sdf3>
